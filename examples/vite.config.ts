import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { cityFile } from './cities/city-file.js'
import { webhookSample } from './inspector/webhook-sample.js'

// One server for the landing page and all the apps. Each app also has a config of its own.
export default defineConfig({
  appType: 'mpa',
  plugins: [react(), webhookSample(), cityFile()],
  // bough is linked from the repository root, which has a React of its own.
  resolve: { dedupe: ['react', 'react-dom'] },
  // A dependency that is found late reloads the page, so scan workers and lazy modules too.
  optimizeDeps: { entries: ['*/src/**/*.{ts,tsx}'] },
})
