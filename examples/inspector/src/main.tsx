import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { openFile, sample } from './actions'
import { App } from './components/App'
import './style.css'
import { listenToWindow } from './window-events'

listenToWindow()
void openFile(sample)

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
