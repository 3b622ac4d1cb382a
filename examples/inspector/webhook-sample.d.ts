import type { Plugin } from 'vite'

export function webhookSample(): Plugin
