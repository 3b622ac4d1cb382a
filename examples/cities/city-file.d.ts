import type { Plugin } from 'vite'

export function cityFile(): Plugin
