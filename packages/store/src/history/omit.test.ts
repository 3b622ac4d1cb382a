import { ANY, EntityMap } from '@bough/core'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { createStore } from 'zustand'
import { counted } from '../../test-support/stores'
import { createHistory, sliceOf } from '../index'

const node = (id, more?) => ({ id, x: 0, selected: false, ...more })

function setUp(state, options?) {
  const store = createStore(() => state)
  const history = createHistory(store, { omit: ['nodes.*.selected'], ...options })
  return { store, history, at: (path) => sliceOf(store, path) }
}

const SHAPES = {
  array: (rows) => rows,
  record: (rows) => ({ ...rows }),
  Map: (rows) => new Map(rows.entries()),
  EntityMap: (rows) => new EntityMap(rows.entries()),
}

describe.each(Object.entries(SHAPES))('in a %s', (_, shape) => {
  test('an omitted change is no step, keeps redo, and outlives undo', () => {
    const { history, at } = setUp({ nodes: shape([node('a'), node('b')]) })
    const first = at(['nodes', 0])
    first.at('x').set(1)
    history.undo()
    first.at('selected').set(true)
    expect([history.canUndo, history.canRedo]).toEqual([false, true])
    history.redo()
    expect(first.get()).toEqual(node('a', { x: 1, selected: true }))

    first.assign({ x: 2, selected: false })
    history.go(0)
    expect(first.get()).toEqual(node('a'))
  })

  test('a deleted item comes back as it was', () => {
    const nodes = shape([node('a', { selected: true }), node('b')])
    const { history, at } = setUp({ nodes })
    at(['nodes', 0]).remove()
    history.undo()
    expect(at('nodes').get()).toBe(nodes)
  })

  test('the reads of rows do not grow with their number', () => {
    const [few, many] = [300, 3000].map((length) => {
      const counter = { reads: 0 }
      const nodes = shape(Array.from({ length }, (_, id) => counted(node(id), counter)))
      const { history, at } = setUp({ nodes }, { mergeWithin: 500 })
      at(['nodes', 5]).assign({ x: 1, selected: true })
      at(['nodes', 90]).remove()
      at(['nodes', 50, 'selected']).set(true)
      history.go(0)
      history.go(2)
      return counter.reads
    })
    expect(few).toBeGreaterThan(0)
    expect(many).toBe(few)
  })
})

test('selecting by copying every node, or by adding the field first, is no step', () => {
  const { history, at } = setUp({ nodes: [{ id: 'a' }, { id: 'b' }] })
  at('nodes').update((nodes) => nodes.map((each) => ({ selected: each.id === 'a', ...each })))
  at('nodes.0.selected').remove()
  expect(history.steps).toEqual([])
})

test('a selection does not split typing, and outlives cancel', () => {
  const { history, at } = setUp({ nodes: [node('a')] }, { mergeWithin: 60_000 })
  at('nodes.0.x').set(1)
  at('nodes.0.selected').set(true)
  at('nodes.0.x').set(2)
  history.begin()
  at('nodes.0').assign({ x: 3, selected: false })
  history.cancel()
  expect([at('nodes.0').get(), history.steps.length]).toEqual([node('a', { x: 2 }), 1])
})

test('items without keys keep theirs when one write moves and selects them', () => {
  const nodes = ['a', 'b', 'c'].map((name) => ({ name, selected: false }))
  const { history, at } = setUp({ nodes })
  at('nodes').update((all) => all.map((n) => ({ ...n, selected: n.name === 'a' })).toReversed())
  history.undo()
  expect(at('nodes').get()).toEqual([{ name: 'a', selected: true }, nodes[1], nodes[2]])
})

test('a node keeps its own when it is put into a new group', () => {
  const { history, at } = setUp(
    { nodes: [node('a', { selected: true })] },
    { omit: ['**.selected'] },
  )
  at('nodes').set([{ id: 'group', children: [node('a')] }])
  history.undo()
  expect(at('nodes').get()).toEqual([node('a')])
})

test("another document does not get this one's", () => {
  const { store, history } = setUp({ doc: { id: 1, scroll: 5 } }, { omit: ['doc.scroll'] })
  store.setState({ doc: { id: 2, scroll: 9 } })
  history.undo()
  expect(store.getState().doc).toEqual({ id: 1, scroll: 5 })
})

test('whole items can be omitted, and one that stops matching makes a step', () => {
  const draft = { id: 'draft', isDraft: true }
  const { history, at } = setUp({ nodes: [node('a')] }, { omit: [['nodes', { isDraft: true }]] })
  at('nodes').append(node('b'))
  at('nodes').insert(1, draft)
  at('nodes.1.text').set('Hi')
  at('nodes.1.isDraft').set(false)
  expect(history.steps).toHaveLength(2)
  history.go(0)
  expect(at('nodes').get()).toEqual([node('a'), { ...draft, text: 'Hi' }])
})

test('patterns start at the source, and may name one position of a tuple', () => {
  const store = createStore(() => ({ docs: [{ id: 1, camera: [1, 2] }] }))
  const doc = sliceOf(store, ['docs', { id: 1 }])
  const history = createHistory(doc, { omit: ['camera[1]'] })
  doc.at('camera').set([2, 3])
  history.undo()
  expect(doc.get().camera).toEqual([1, 3])
})

test('cyclic data is recorded and undone', () => {
  const loop = node('loop')
  loop.self = loop
  const { history, at } = setUp({ nodes: [node('a'), loop] }, { omit: ['**.selected'] })
  at('nodes').set([node('a', { selected: true })])
  history.undo()
  expect(at('nodes.0.selected').get()).toBe(true)
  expect(at('nodes.1').get()).toBe(loop)
})

test.each([
  ['nodes.*.selected', /"omit" is not a list/],
  [[''], /matches the whole source/],
  [['**'], /matches the whole source/],
  [[[null]], /step 0 of a pattern/],
])('omit: %j is refused', (omit, message) => {
  expect(() => setUp({}, { omit })).toThrow(message)
})

test('undo and redo never change an omitted field, and do to the rest what they do without it', () => {
  const action = fc.record({
    verb: fc.constantFrom('edit', 'add', 'remove', 'move', 'reverse', 'select', 'go', 'go'),
    list: fc.constantFrom('todo', 'done'),
    pick: fc.nat(20),
    alsoSelects: fc.boolean(),
    isIgnored: fc.boolean(),
  })
  const options = fc.constantFrom({}, { paths: ['todo', 'done'] }, { atomic: ['*.*'] })
  const shapes = fc.constantFrom(
    { from: (rows) => rows, to: (rows) => rows },
    { from: (rows) => Object.fromEntries(rows.map((row) => [row.id, row])), to: Object.values },
    { from: (rows) => new Map(rows.map((row) => [row.id, row])), to: (map) => [...map.values()] },
    { from: (rows) => EntityMap.from(rows, 'id'), to: (map) => [...map.values()] },
  )

  /** The second history of each pair sees the same actions on data without the omitted field. */
  function play(actions, options, { from, to }, hasFlags) {
    const store = createStore(() => ({ todo: from([{ id: 'a', x: 0 }]), done: from([]) }))
    const omit = hasFlags ? [[ANY, ANY, 'selected']] : []
    const history = createHistory(store, { ...options, omit })
    const read = () => ({ todo: to(store.getState().todo), done: to(store.getState().done) })
    const flags = () =>
      Object.values(read())
        .flat()
        .map((row) => [row.id, row.selected])

    function stepAndCheck(distance) {
      const before = flags()
      history.go(history.position + Math.sign(distance))
      // Undo can put a row back into a record that it has moved out of, and that is a second row.
      const ids = [before, flags()].map((rows) => rows.map(([id]) => id))
      const stayed = ([id]) => ids.every((all) => all.filter((each) => each === id).length === 1)
      expect(new Map(flags().filter(stayed))).toEqual(new Map(before.filter(stayed)))
    }

    return actions.map(({ verb, list, pick, alsoSelects, isIgnored }, turn) => {
      if (verb === 'go') {
        const distance = (pick % (history.steps.length + 1)) - history.position
        for (let count = 0; count < Math.abs(distance); count++) stepAndCheck(distance)
      } else {
        const lists = read()
        const other = list === 'todo' ? 'done' : 'todo'
        const at = pick % (lists[list].length || 1)
        let row = lists[list][at]
        if (row && hasFlags && (alsoSelects || verb === 'select')) row = { ...row, selected: turn }
        if (row) lists[list] = lists[list].with(at, verb === 'edit' ? { ...row, x: turn + 1 } : row)
        if (verb === 'add') lists[list] = [{ id: `new ${turn}`, x: 0 }, ...lists[list]]
        if (verb === 'reverse') lists[list] = lists[list].toReversed()
        if (verb === 'remove' || verb === 'move') lists[list] = lists[list].toSpliced(at, 1)
        const isThere = lists[other].some(({ id }) => id === row?.id)
        if (verb === 'move' && row && !isThere) lists[other] = [...lists[other], row]
        const write = () => store.setState({ todo: from(lists.todo), done: from(lists.done) })
        if (isIgnored) history.ignore(write)
        else write()
      }
      const recorded = Object.values(read()).map((rows) => rows.map(({ id, x }) => `${id}:${x}`))
      return { recorded, position: history.position, steps: history.steps.length }
    })
  }

  const actions = fc.array(action, { maxLength: 30, size: 'max' })
  fc.assert(
    fc.property(actions, options, shapes, (actions, options, shape) => {
      expect(play(actions, options, shape, true)).toEqual(play(actions, options, shape, false))
    }),
  )
})
