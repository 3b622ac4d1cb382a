// @vitest-environment jsdom
import { persist, saveNow, saveStatus } from '@bough/persist'
import { act, render } from '@testing-library/react'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { createStore } from 'zustand'
import { useValue } from '.'

test('a component renders at each change of the save status, and a server renders loading', async () => {
  const texts = new Map<string, string>()
  const storage = {
    getItem: async (key: string) => texts.get(key) ?? null,
    setItem: async (key: string, text: string) => void texts.set(key, text),
    removeItem: async (key: string) => void texts.delete(key),
  }
  const store = createStore(
    persist(() => ({ note: '' }), { name: 'app', storage, saveDelay: 60_000 }),
  )
  const rendered: string[] = []
  function Status() {
    const status = useValue(saveStatus(store))
    rendered.push(status)
    return status
  }

  render(<Status />)
  await act(() => new Promise((resolve) => store.persist.onFinishHydration(resolve)))
  for (const note of ['a', 'b']) await act(async () => void store.setState({ note }))
  await act(() => saveNow(store))
  expect(rendered).toEqual(['loading', 'saved', 'saving', 'saved'])
  expect(renderToString(<Status />)).toBe('loading')
})
