import type { App } from '../../browser/test-support/saved-app'
import type { Tab } from '../drivers/browser'
import { eventually, type Visit } from './harness'

declare const app: App

export type Way = 'reload' | 'link' | 'back'
export type Moment = 'at once' | 'during the write' | 'after saveNow'

/**
 * Adds an item and leaves the page, and waits until the next one has its data. The link leads to
 * the same app, so the way back does too.
 */
export async function addAndLeave(browser: Visit, tab: Tab, id: string, way: Way, moment: Moment) {
  await browser.navigate(() => tab.evaluate(inPage, id, way, moment))
  await eventually(tab, () => 'app' in window).toBe(true)
}

function inPage(id: string, way: Way, moment: Moment) {
  function followLink() {
    const link = document.body.appendChild(document.createElement('a'))
    link.href = `${location.search}&next`
    link.click()
  }
  const leave = { reload: () => location.reload(), link: followLink, back: () => history.back() }[
    way
  ]

  /** Leaves once a write has been handed to IndexedDB, and keeps that write from ending first. */
  function leaveDuringWrite() {
    const { prototype } = IDBObjectStore
    const put = Reflect.get(prototype, 'put')
    prototype.put = function (...parameters) {
      if (this.name !== 'heads') return put.apply(this, parameters)
      prototype.put = put
      for (let count = 0; count < 5000; count++) this.count()
      leave()
      return put.apply(this, parameters)
    }
  }

  // A driver cannot answer from a page that is gone, so this call returns first.
  setTimeout(() => {
    if (moment === 'during the write') leaveDuringWrite()
    app.add(id)
    if (moment === 'at once') leave()
    if (moment === 'after saveNow') void app.saveNow().then(leave)
  }, 50)
}
