import { expect, test } from 'vitest'
import { blocksOf, pages } from '../test-support/docs-pages'
import { NEEDS_DOM, run } from '../test-support/docs-project'

const { page, text } = pages.find(({ page }) => page === 'docs/json.md')!

const runWithPage = (code: string) =>
  run({ page: 'the session', line: 1, language: 'tsx', code }, blocksOf(page, text))

const BOARD = `
  import { sliceOf } from 'bough/store'
  import { createStore } from 'zustand'
  const store = createStore(() => ({ board: { title: 'Plan', cards: ['a'] } }))
  const board = sliceOf(store, 'board')
`

test("a server's patch is one write, and one that does not fit changes nothing", async () => {
  const session = `${BOARD}
    import { receive } from './receive'
    let writes = 0
    store.subscribe(() => writes++)
    const add = { op: 'add', path: '/cards/-', value: 'b' }

    receive(board, JSON.stringify([add, add]))
    receive(board, JSON.stringify([add, { op: 'remove', path: '/cards/9' }])) // throws PATCH_FAILED
    board.get() // => { title: 'Plan', cards: ['a', 'b', 'b'] }
    writes // => 1`
  expect(await runWithPage(session)).toBe('')
})

test('local edits are sent once, with those of a request that failed', async () => {
  const session = `${BOARD}
    import { createSaver } from './saver'
    const sent = []
    let isOnline = false
    const save = createSaver(board, async (body) => {
      if (!isOnline) throw new TypeError('Offline')
      sent.push(JSON.parse(body).map(({ path }) => path))
    })

    board.at('title').set('Final')
    await save() // throws TypeError
    isOnline = true
    board.at('cards').append('b')
    await save()
    await save()
    sent // => [['/title', '/cards/1']]`
  expect(await runWithPage(session)).toBe('')
})

test('a JMESPath selector re-renders only when its answer differs', async () => {
  const session = `${NEEDS_DOM}
    import { search } from '@jmespath-community/jmespath'
    import { act, renderHook } from '@testing-library/react'
    import { useSelect } from 'bough/react'
    import { sliceOf } from 'bough/store'
    import { createStore } from 'zustand'
    const store = createStore(() => ({ users: [{ name: 'Eve', age: 41 }, { name: 'Ada', age: 36 }] }))
    const users = sliceOf(store, 'users')
    const shown = []

    renderHook(() => shown.push(useSelect(users, (list) => search(list, '[*].name | sort(@)'))))
    act(() => users.at('0.age').set(42))
    act(() => users.at('0.name').set('Abe'))
    shown // => [['Ada', 'Eve'], ['Abe', 'Ada']]`
  expect(await runWithPage(session)).toBe('')
})

test('a query finds an anchored YAML value at its alias and its merge key, and updates each', async () => {
  const session = `
    import { updateQuery } from 'bough/json'
    import { parse } from 'yaml'
    const data = parse('base: &base\\n  host: old\\ndev: *base\\ntest:\\n  <<: *base\\n', { merge: true })

    updateQuery(data, "$..[?@ == 'old']", () => 'new')
    // => { base: { host: 'new' }, dev: { host: 'new' }, test: { host: 'new' } }`
  expect(await runWithPage(session)).toBe('')
})
