import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { webhookSample } from './webhook-sample.js'

export default defineConfig({
  plugins: [react(), webhookSample()],
  // A dependency that is found late reloads the page, so scan the worker too.
  optimizeDeps: { entries: ['src/main.tsx', 'src/worker/index.ts'] },
})
