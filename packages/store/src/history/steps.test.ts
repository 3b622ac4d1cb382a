import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { createStore } from 'zustand'
import { createHistory, sliceOf } from '../index'

function setUp(options?) {
  const store = createStore(() => ({ n: 0 }))
  const history = createHistory(store, options)
  const labels = () => history.steps.map((step) => step.label)
  return { store, n: sliceOf(store, 'n'), history, labels }
}

afterEach(() => void vi.useRealTimers())

test('steps have a time and a label, and go jumps to one in a single write', () => {
  vi.useFakeTimers({ now: 1000 })
  const { store, n, history } = setUp()
  history.group(() => n.set(1), 'One')
  history.begin('Drag')
  for (const value of [2, 3]) {
    vi.advanceTimersByTime(10)
    n.set(value)
  }
  history.end()
  n.set(4)
  const { steps } = history
  expect(steps).toEqual([
    { time: 1000, label: 'One' },
    { time: 1010, label: 'Drag' },
    { time: 1020, label: undefined },
  ])

  const written = []
  store.subscribe((state) => written.push([state.n, history.position]))
  for (const position of [0, 2, 2, 3]) history.go(position)
  expect(written).toEqual([
    [0, 0],
    [3, 2],
    [4, 3],
  ])
  expect(history.steps).toBe(steps)
})

test('a drag hides the undone steps, and cancel shows them again', () => {
  const { n, history, labels } = setUp()
  for (const value of [1, 2, 3]) history.group(() => n.set(value), `Set ${value}`)
  history.go(1)
  history.begin('Drag')
  n.set(9)
  expect([labels(), history.position]).toEqual([['Set 1', 'Drag'], 2])
  history.cancel()
  expect([labels(), history.position]).toEqual([['Set 1', 'Set 2', 'Set 3'], 1])
})

test('the list never has more steps than the limit', () => {
  const { n, history, labels } = setUp({ limit: 2 })
  for (const value of [1, 2]) history.group(() => n.set(value), `Set ${value}`)
  n.set(3)
  expect([labels(), history.position]).toEqual([['Set 2', undefined], 2])
  history.go(0)
  expect([n.get(), labels()]).toEqual([1, ['Set 2', undefined]])
})

test('the outermost label counts, and one that was cancelled or is an event does not', () => {
  const { n, history, labels } = setUp()
  history.group(() => history.group(() => n.set(1), 'Inner'), 'Outer')
  history.group(() => history.group(() => n.set(2), 'Inner'))
  history.begin({ type: 'focus' })
  history.begin('Cancelled')
  n.set(3)
  history.cancel()
  n.set(4)
  expect(labels()).toEqual(['Outer', 'Inner', undefined])
})

test('go inside a group ends its step, unless it stays where it is', () => {
  const { n, history, labels } = setUp()
  n.set(1)
  history.group(() => {
    n.set(2)
    history.go(2)
    n.set(3)
    expect(labels()).toEqual([undefined, 'Action'])
    history.go(0)
    n.set(4)
  }, 'Action')
  history.undo()
  expect([n.get(), labels()]).toEqual([0, ['Action']])
})

test('clear forgets the steps, and the label of a drag that is under way', () => {
  const { n, history, labels } = setUp()
  history.begin('Move Ada')
  n.set(1)
  history.clear()
  expect([labels(), history.position]).toEqual([[], 0])
  n.set(2)
  expect(labels()).toEqual([undefined])
})

test('a step that an ignored change has taken back keeps its position', () => {
  const { n, history } = setUp()
  n.set(1)
  history.ignore(() => n.set(0))
  history.go(0)
  expect([n.get(), history.position, history.steps.length]).toEqual([0, 0, 1])
})

test.each([-1, 2, 0.5, NaN, '1', undefined])('go(%o) throws, and changes nothing', (position) => {
  const { n, history } = setUp()
  n.set(1)
  expect(() => history.go(position)).toThrow(/Cannot go to .* positions are 0 to 1/)
  expect([n.get(), history.position]).toEqual([1, 1])
})

test('a jump that cannot be written keeps its steps', () => {
  const { store, n, history } = setUp()
  for (const value of [1, 2, 3]) n.set(value)
  vi.spyOn(store, 'setState').mockImplementationOnce(() => expect.unreachable('refused'))
  expect(() => history.go(0)).toThrow('refused')
  history.go(1)
  expect(n.get()).toBe(1)
})

test('go equals that many undos or redos, with ignored changes between', () => {
  const action = fc.record({
    verb: fc.constantFrom('edit', 'add', 'remove', 'move', 'rename', 'reverse', 'go', 'go'),
    list: fc.constantFrom('todo', 'done'),
    pick: fc.nat(20),
    isIgnored: fc.boolean(),
  })
  const options = fc.constantFrom({}, { limit: 3 }, { paths: ['todo', 'done'] })

  function play(actions, options, go) {
    const store = createStore(() => ({ todo: [{ id: 'a', n: 0 }], done: [{ id: 'b', n: 0 }] }))
    const history = createHistory(store, options)
    return actions.map(({ verb, list, pick, isIgnored }, turn) => {
      const rows = sliceOf(store, list)
      const row = rows.at([pick % (rows.get().length || 1)])
      const other = list === 'todo' ? 'done' : 'todo'
      const write = () => {
        if (verb === 'add' || !row.get()) rows.append({ id: `new ${turn}`, n: 0 })
        else if (verb === 'edit') row.at('n').set(turn + 1)
        else if (verb === 'rename') row.at('id').set(`renamed ${turn}`)
        else if (verb === 'remove') row.remove()
        else if (verb === 'reverse') rows.update((all) => all.toReversed())
        else {
          store.setState((state) => ({
            [list]: state[list].filter((each) => each !== row.get()),
            [other]: [...state[other], row.get()],
          }))
        }
      }
      if (verb === 'go') go(history, pick % (history.steps.length + 1))
      else if (isIgnored) history.ignore(write)
      else write()
      return [store.getState(), history.position, history.steps.length]
    })
  }

  fc.assert(
    fc.property(fc.array(action, { maxLength: 40, size: 'max' }), options, (actions, options) => {
      const stepwise = play(actions, options, (history, position) => {
        while (history.position > position) history.undo()
        while (history.position < position) history.redo()
      })
      expect(play(actions, options, (history, position) => history.go(position))).toEqual(stepwise)
    }),
  )
})
