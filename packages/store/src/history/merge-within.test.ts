import { EntityMap } from '@bough/core'
import { expect, test } from 'vitest'
import { createStore } from 'zustand'
import { createHistory, sliceOf } from '../index'

const row = (id) => ({ id, title: '', body: '', x: 0, y: 0, points: [] })

/** Each write is a path and a value. Without a value it is a removal, and with a function an update. */
function countSteps(writes, options?) {
  const store = createStore(() => ({
    rows: [row('a'), row('b')],
    byId: EntityMap.from([row('a'), row('b')], 'id'),
    total: 0,
  }))
  const history = createHistory(store, { mergeWithin: 60_000, ...options })
  for (const [path, value] of writes) {
    const slice = sliceOf(store, path)
    if (value === undefined) slice.remove()
    else if (typeof value === 'function') slice.update(value)
    else slice.set(value)
  }
  return history.steps.length
}

const type = (path, text) => [...text].map((_, at) => [path, text.slice(0, at + 1)])
const moveTo = (x, y) => ['rows.0', (old) => ({ ...old, x, y })]
const draw = (x) => ['rows.0.points', (points) => [...points, [x, x]]]
const typeInCopy = (title) => [
  'rows',
  (rows) => structuredClone(rows).with(0, { ...rows[0], title }),
]

test.each([
  ['typing', 1, type('rows.0.title', 'Hey')],
  ['typing into a new field', 1, type('byId.a.note', 'Hey')],
  ['typing a key', 1, type('rows.0.id', 'key')],
  ['typing into a copy of all rows', 1, ['H', 'He'].map(typeInCopy)],
  ['a drag that sets x, y or both', 1, [moveTo(1, 0), moveTo(2, 1), moveTo(2, 2)]],
  [
    'a drag that sets x and then y',
    1,
    [1, 2].flatMap((n) => [
      ['rows.0.x', n],
      ['rows.0.y', n],
    ]),
  ],
  ['a stroke', 1, [1, 2, 3].map(draw)],
  ['typing, then a deletion', 2, [...type('rows.0.title', 'Hey'), ['rows.1']]],
  ['typing, then deleting that row', 2, [...type('byId.a.title', 'Hey'), ['byId.a']]],
  ['a deletion, then typing', 2, [['rows.0'], ...type('rows.0.title', 'Hey')]],
  [
    'typing, then a move',
    2,
    [
      ['rows.0.title', 'H'],
      ['rows', (rows) => rows.toReversed()],
    ],
  ],
  ['typing in two fields', 2, [...type('rows.0.title', 'Hey'), ...type('rows.0.body', 'Hey')]],
  ['typing in two rows', 2, [...type('rows.0.title', 'Hey'), ...type('rows.1.title', 'Hey')]],
  ['dragging two rows', 2, [moveTo(1, 1), ['rows.1.x', 1]]],
])('%s makes %i step(s)', (_, steps, writes) => {
  expect(countSteps(writes)).toBe(steps)
  expect(countSteps(writes, { paths: ['rows', 'byId'] })).toBe(steps)
})

test('a timestamp that every write sets does not join typing and a deletion', () => {
  const stamped = (change, total) => [
    '',
    (state) => ({ ...state, rows: change(state.rows), total }),
  ]
  const typing = (title) => (rows) => rows.with(0, { ...rows[0], title })
  const writes = [typing('H'), typing('He'), (rows) => rows.slice(1)]
  expect(countSteps(writes.map((change, at) => stamped(change, at + 1)))).toBe(2)
})

test.each(['before', 'after'])('a listener from %s the history does not split typing', (order) => {
  const store = createStore(() => ({ text: '', words: 0 }))
  const count = () => {
    store.subscribe(({ text }) => sliceOf(store, 'words').set(text.split(' ').length - 1))
  }
  if (order === 'before') count()
  const history = createHistory(store, { mergeWithin: 60_000 })
  if (order === 'after') count()
  for (const [, text] of type('', 'a b c')) store.setState({ text })
  expect(history.steps).toHaveLength(1)
})

test('an edit of all rows is one place, and not that of a deletion', () => {
  const many = Array.from({ length: 3000 }, (_, id) => row(id))
  const shift = ['rows', (rows) => rows.map((each) => ({ ...each, x: each.x + 1 }))]
  expect(countSteps([['rows', many], shift, shift, ['rows.0']])).toBe(3)
})
