import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { askBeforeLosingDrafts } from '../../shared/drafts'
import { App } from './App'
import './style.css'

askBeforeLosingDrafts()

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
