import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { askBeforeLosingDrafts } from '../../shared/drafts'
import { App } from './App'
import { load } from './load'
import { cities } from './store'
import './style.css'

askBeforeLosingDrafts()
void load()
// The store is emptied when the user clears the site's data.
cities.subscribe((all) => all.size === 0 && void load())

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
