import { expect, test } from 'vitest'
import { blocksOf, pages } from '../test-support/docs-pages'
import { NEEDS_DOM, run } from '../test-support/docs-project'

const { page, text } = pages.find(({ page }) => page === 'docs/chat-app.md')!

/** A session with the page's app, under StrictMode, by a user whose chats are in `localStorage`. */
const SESSION = `${NEEDS_DOM}
  import 'fake-indexeddb/auto'
  import assert from 'node:assert/strict'
  import { PassThrough } from 'node:stream'
  import { act, render, waitFor } from '@testing-library/react'
  import { indexedDbStorage, saveNow } from 'bough/persist'
  import { StrictMode } from 'react'
  import { ChatsProvider, useChats } from './provider'
  import { Conversation, Sidebar } from './screen'

  const errors = []
  const print = console.error
  console.error = console.warn = (error) => (errors.push(error), error.code === 'SIGNED_OUT' || print(error))
  const chat = (id, updatedAt) => ({ id, title: id, updatedAt, messages: [] })
  const state = { chats: [chat('Old', 1), chat('New', 2)] }
  localStorage.setItem('chats-7', JSON.stringify({ state, version: 0 }))

  let tokens
  const ask = () => (tokens = new PassThrough({ objectMode: true }))

  function openTab() {
    const tab = {}
    function Probe() {
      Object.assign(tab, useChats())
    }
    const { container } = render(
      <StrictMode>
        <ChatsProvider userId="7" ask={ask}>
          <Sidebar />
          <Conversation />
          <Probe />
        </ChatsProvider>
      </StrictMode>,
    )
    tab.text = () => Array.from(container.querySelectorAll('p, button'), (node) => node.textContent).join()
    tab.shows = (text) => waitFor(() => assert.equal(tab.text(), text), { timeout: 20_000 })
    tab.click = (text) =>
      act(() => [...container.querySelectorAll('button')].find((node) => node.textContent === text).click())
    return tab
  }

  const first = openTab()
  first.text() // => 'Loading…'
  await first.shows('New,Old,Undo')
  first.click('Old')
  first.history.canUndo // => false

  let sending
  act(() => void (sending = first.store.getState().send('Old', 'Hi')))
  tokens.write('Hel')
  tokens.write('lo')
  await first.shows('Old,New,Undo,Hi,Hello')

  first.click('Undo')
  first.text() // => 'New,Old,Undo'
  first.history.canUndo // => false
  tokens.end('too late')
  await act(() => sending)
  act(first.history.redo)
  first.text() // => 'Old,New,Undo,Hi,Hello'

  // A reply that goes on after a redo has the words that came while it was undone.
  act(() => void (sending = first.store.getState().send('Old', 'More')))
  act(first.history.undo)
  tokens.write('One, ')
  await new Promise((resolve) => setTimeout(resolve))
  act(first.history.redo)
  tokens.end('two')
  await act(() => sending)
  first.text() // => 'Old,New,Undo,Hi,Hello,More,One, two'
  act(first.history.undo)

  await saveNow(first.store)
  const second = openTab()
  await second.shows('Old,New,Undo')
  second.click('Old')
  second.text() // => 'Old,New,Undo,Hi,Hello'

  act(() => first.store.getState().removeChat('Old'))
  await second.shows('New,Undo')
  second.history.canUndo // => false

  act(() => second.store.getState().removeChat('New'))
  await first.shows('Undo')
  const storage = indexedDbStorage()
  const copies = ['replaced', 'backup', 'backup.2'].map((end) => 'chats-7.' + end)
  for (const key of copies) await storage.setItem(key, 'A chat')
  await act(() => first.store.persist.clearStorage())
  // Both tabs load again after a sign-out.
  const now = () => [second.history.canUndo, first.text(), second.text()]
  await waitFor(() => assert.deepEqual(now(), [false, 'Undo', 'Undo']), { timeout: 20_000 })
  const left = await Promise.all(['chats-7', ...copies].map(storage.getItem))
  left // => [null, null, null, null]
  localStorage.length // => 0
  errors.map(({ code }) => code) // => ['SIGNED_OUT']
`

test('the chat app loads old chats, sorts them, undoes a streamed reply, follows another tab, and signs out', async () => {
  const session = { page: 'the session', line: 1, language: 'tsx', code: SESSION }
  expect(await run(session, blocksOf(page, text))).toBe('')
})
