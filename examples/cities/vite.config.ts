import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { cityFile } from './city-file.js'

export default defineConfig({ plugins: [react(), cityFile()] })
