import { describe, expect, test, vi } from 'vitest'
import { EntityMap } from '@bough/core'
import { ABSENT } from '@bough/core/internal'
import {
  clone,
  entriesOf,
  frozen,
  Registry,
  Stack,
  Table,
} from '../../core/test-support/containers'
import { compileMergeRules } from './merge-rules'
import { mergeThreeWay } from './merge-three-way'

/** Merges below the root, where objects may be entities. The conflicts are given as texts. */
function merge(base, ours, theirs, by?) {
  const [a, b, c] = [base, ours, theirs].map(frozen)
  const { value, conflicts } = mergeThreeWay(a, b, c, {
    rules: compileMergeRules(by),
    rootIsValue: true,
  })
  return [value, ...conflicts.map(({ path }) => path.join('.'))] as [never, ...string[]]
}

const DEFAULTS = { rules: compileMergeRules() }
const letters = (text) => text.split('')

test('makes the changes of both sides, and ours wins a clash', () => {
  const base = { a: 0, b: 0, c: 0, d: 0 }
  expect(mergeThreeWay(base, { a: 1, b: 0, c: 1, d: 0 }, { a: 0, b: 2, c: 2 }, DEFAULTS)).toEqual({
    value: { a: 1, b: 2, c: 1 },
    conflicts: [{ path: ['c'], lost: 2 }],
  })
})

test('each conflict comes with the value of theirs that was dropped', () => {
  const [a, b, c] = [1, 2, 3].map((id) => ({ id, n: 0 }))
  const edited = { ...b, n: 2 }
  const { conflicts } = mergeThreeWay(
    { rows: [a, b], order: [a, b, c] },
    { rows: [a], order: [b, a, c] },
    { rows: [a, edited], order: [a, c, b] },
    DEFAULTS,
  )
  expect(new Map(conflicts.map(({ path, lost }) => [path.join('.'), lost]))).toEqual(
    new Map<string, unknown>([
      ['rows.1', edited],
      ['order', [a, c, b]],
    ]),
  )
})

test('a key that ours appended comes last, and the other children are not written again', () => {
  const base = new EntityMap(letters('abcdefgh').map((key) => [key, 0]))
  const ours = base.with('b', 1).with('y', 1).with('x', 1)
  const theirs = base.with('z', 2).without('h')
  const write = vi.spyOn(EntityMap.prototype, 'with')
  const merged = mergeThreeWay(base, ours, theirs, DEFAULTS).value as EntityMap
  expect(write.mock.calls.map(([key]) => key)).toEqual(letters('byx'))
  write.mockRestore()
  expect([...merged].flat().join('')).toBe('a0b1c0d0e0f0g0z2y1x1')
})

test.each(['x', { label: 'x' }])(
  'the tag %o that ours added stays where theirs moved an equal one out of what ours deleted',
  (tag) => {
    const [none, tagged] = [{ tags: [] }, { tags: [tag] }]
    const base = { a: tagged, b: none, c: none }
    const [ours, theirs] = [
      { b: clone(tagged), c: none },
      { a: none, b: none, c: tagged },
    ]
    expect(merge(base, ours, theirs)[0]).toEqual({ b: tagged, c: tagged })
  },
)

test.each([
  [ABSENT, 1, ABSENT, [1]],
  [ABSENT, { a: 1 }, { b: 2 }, [{ a: 1, b: 2 }]],
  [0, ABSENT, 0, [ABSENT]],
  [0, ABSENT, 2, [ABSENT, '']],
  [0, 1, ABSENT, [1]],
  [{ a: 0 }, { a: 0 }, ABSENT, [ABSENT]],
])('any side may be missing: %#', (base, ours, theirs, expected) => {
  expect(merge(base, ours, theirs)).toEqual(expected)
})

describe('a clone has not changed', () => {
  test('so a deleted item stays deleted', () => {
    const todos = [1, 2].map((id) => ({ id, on: false }))
    const mapped = todos.map((todo) => ({ ...todo, on: todo.id === 1 }))
    expect(merge(mapped, todos, [mapped[0]])).toEqual([[todos[0]]])
  })

  test.each([
    () => new Date(0),
    () => new Uint8Array([1]),
    () => new URL('https://example.com'),
    () => new Map([[new Date(0), 1]]),
    () => new Set([{ a: 1 }]),
  ])('whatever it is: %#', (make) => {
    expect(merge(make(), 'ours', make())).toEqual(['ours'])
    expect(merge(make(), make(), 'theirs')).toEqual(['theirs'])
  })

  test('and the result is the other side itself', () => {
    const base = { rows: [{ id: 1, n: 0 }], tags: new Set('a') }
    const edited = { ...base, rows: [{ id: 1, n: 1 }] }
    expect(merge(base, edited, clone(base))[0]).toBe(edited)
    expect(merge(base, clone(base), edited)[0]).toBe(edited)
  })
})

describe('items with keys', () => {
  test.each(['id', '_id', 'uuid', 'key'])('are followed by %s', (field) => {
    const note = (key, text, done) => ({ [field]: key, text, done })
    const theirs = [note(1, 'a', true), note(2, 'b', false)]
    const [value, ...conflicts] = merge([note(1, 'a', false)], [note(1, 'A', false)], theirs)
    expect([value, conflicts]).toEqual([[note(1, 'A', true), note(2, 'b', false)], []])
    expect(value[1]).toBe(theirs[1])
  })

  test.each([
    'sku',
    (item) => item.sku.toUpperCase(),
    (item) => [item.sku],
    { cart: 'sku' },
    { 'cart.*': 'sku' },
    { other: 'id', '**.cart': (item) => item.sku },
  ])('are followed by the option `by`: %#', (by) => {
    const cart = (...items) => ({ cart: items.map(([sku, n, gift]) => ({ sku, n, gift })) })
    const base = cart(['tv', 3], ['pen', 1])
    expect(
      merge(base, cart(['tv', 3], ['pen', 50]), cart(['pen', 1, true], ['tv', 4]), by),
    ).toEqual([cart(['pen', 50, true], ['tv', 4])])
  })

  test('a field whose values repeat is no key', () => {
    const row = (_id, n) => ({ id: 0, _id, n })
    const base = [row(1, 0), row(2, 0)]
    expect(merge(base, [row(1, 5), row(2, 0)], [row(2, 7), row(1, 0)])).toEqual([
      [row(2, 7), row(1, 5)],
    ])
  })

  test('nor is one that items far apart share, when they change places', () => {
    const row = (id, name, n = 0) => ({ id, name, n })
    const base = [row(1, 'a'), row(2, 'b'), row(1, 'c')]
    expect(merge(base, [row(1, 'a', 5), ...base.slice(1)], base.toReversed())).toEqual([
      [row(1, 'c'), row(2, 'b'), row(1, 'a', 5)],
    ])
  })

  test('may stand among items that have none', () => {
    expect(merge([{ id: 1 }, '-'], [{ id: 1, a: 1 }, '-'], ['-', 'x', { id: 1, b: 2 }])).toEqual([
      ['-', 'x', { id: 1, a: 1, b: 2 }],
    ])
  })

  test('taking back an append keeps a new order of the others', () => {
    const [a, b, c] = [1, 2, 3].map((id) => ({ id }))
    expect(merge([a, b, c], [a, b], [b, a, c])).toEqual([[b, a]])
  })

  test.each([null, true, ['id'], { cart: null }])('refuses %j as `by`', (by) => {
    expect(() => merge(0, 0, 0, by)).toThrow(expect.objectContaining({ code: 'INVALID_ARGUMENT' }))
  })
})

describe('items without keys', () => {
  const [tv, pen] = [
    { sku: 'tv', n: 3 },
    { sku: 'pen', n: 1 },
  ]

  test.each([
    ['', 'c', 'ab', ['abc']],
    ['a', 'ca', 'ab', ['cab']],
    ['ab', 'ba', 'abc', ['bac']],
    ['abc', 'abce', 'db', ['dbe']],
    ['', 'bbb', 'aa', ['aabbb']],
    ['a', 'ab', 'abc', ['abc']],
    ['ab', 'bc', 'da', ['dc']],
    ['abc', 'acb', 'bac', ['acb', '']],
    ['ab', 'xb', 'ax', ['xb', '']],
  ])('%j becomes %j and %j', (base, ours, theirs, [merged, ...conflicts]) => {
    expect(merge(letters(base), letters(ours), letters(theirs))).toEqual([
      letters(merged),
      ...conflicts,
    ])
  })

  test.each([
    ['0 0', '1 0', '0 5', ['1 5']],
    ['0 0', '5 0', '0 5', ['5 5']],
    ['1 2', '2 3', '1 7', ['2 3', '']],
    ['1 2', '2 1', '1 5', ['2 1', '']],
    ['0 0 1', '0 1 0', '5 0 1', ['5 1 0']],
    ['0 0 1', '1 0 1', '0 0 1 0', ['1 0 1 0']],
    ['0 0', '0 0 2 4', '0 0 2 3', ['0 0 2 3 2 4']],
    ['0 1', '0 1 2 4', '0 1 2 3', ['0 1 2 3 2 4']],
    ['0 0 0 7', '0 0 5 7', '0 4 0 6 7', ['0 0 5 7', '']],
    ['1 2 3 7', '1 2 5 7', '1 4 2 3 6 7', ['1 4 2 5 6 7']],
    ['0 0 0', '1 0 5', '2 4 0', ['1 4 5', '0']],
    ['0 1', '0 1 2', '0 1 2', ['0 1 2', '']],
    ['1 2 3', '1 3', '1 3', ['1 3']],
    ['1 2 3 4', '2 3 4 1', '2 3 4', ['2 3 4 1', '']],
    ['1 2 3', '2 1 3', '1 3 2', ['2 1 3', '']],
    ['1 2 1 3 4', '2 3 4', '1 2 1 3', ['2 3']],
  ])('the tuple %s becomes %s and %s', (base, ours, theirs, [merged, ...conflicts]) => {
    const tuple = (text) => text.split(' ').map(Number)
    expect(merge(tuple(base), tuple(ours), tuple(theirs))).toEqual([tuple(merged), ...conflicts])
  })

  test('an edit follows its item when the other side reverses the list', () => {
    const pens = { ...pen, n: 50 }
    expect(merge([tv, pen], [tv, pens], clone([pen, tv]))).toEqual([[pens, tv]])
    expect(merge([tv, pen], clone([pen, tv]), [tv, pens])).toEqual([[pens, tv]])
  })

  test('two edits of one item are merged by position', () => {
    expect(merge([tv, pen], [tv, { ...pen, n: 2 }], [tv, { ...pen, gift: true }])).toEqual([
      [tv, { ...pen, n: 2, gift: true }],
    ])
  })

  test.each([
    ['moved', [{ ...pen, n: 2 }, tv]],
    [
      'moved along with all others',
      [
        { ...pen, n: 3 },
        { ...tv, n: 1 },
      ],
    ],
    ['joined by another', [tv, { ...pen, n: 2 }, { sku: 'cup', n: 1 }]],
  ])('one side wins whole if an item that both edited was also %s', (_, theirs) => {
    const ours = [tv, { ...pen, gift: true }]
    expect(merge([tv, pen], ours, theirs)).toEqual([ours, ''])
  })

  test('nor is an item doubled when a new one takes the position that it left', () => {
    const ours = [tv, { ...pen, gift: true }]
    const theirs = [{ ...pen, n: 2 }, tv, { sku: 'cup', n: 1 }]
    expect(merge([tv, pen], ours, theirs)).toEqual([ours, ''])
  })

  test.each([0, ''])('any two cells of a grid of %j are both kept, each in its place', (blank) => {
    const cells = [0, 1, 2, 3, 4, 5, 6, 7, 8]
    const grid = (filled) =>
      [0, 3, 6].map((start) => cells.slice(start, start + 3).map((cell) => filled[cell] ?? blank))
    for (const x of cells) {
      for (const o of cells.filter((cell) => cell !== x)) {
        expect(merge(grid({}), grid({ [x]: 'X' }), grid({ [o]: 'O' }))).toEqual([
          grid({ [x]: 'X', [o]: 'O' }),
        ])
      }
    }
  })

  test('blank rows that are filled in keep their number and their order', () => {
    const blank = () => ({ sku: '', n: 0 })
    expect(merge([blank(), blank()], [tv, blank()], [blank(), pen])).toEqual([[tv, pen]])
    expect(merge([blank(), blank()], [blank(), pen], [tv, blank()])).toEqual([[tv, pen]])
  })

  test('a replacement gets no field of the item that it replaced', () => {
    const ours = [{ ...pen, gift: true }]
    expect(merge([pen], ours, [tv])).toEqual([ours, '0'])
    expect(merge([pen], [], [tv])).toEqual([[tv]])
  })
})

describe('a card that goes to another list', () => {
  const card = { id: 1, title: 'a', done: false }
  const board = (column, item: unknown = card) =>
    ['todo', 'doing', 'done'].map((id) => ({ id, cards: id === column ? [item] : [] }))

  test('takes along the edit of the other side', () => {
    const edited = { ...card, title: 'b' }
    const moved = board('done', { ...card, done: true })
    const both = board('done', { ...edited, done: true })
    expect(merge(board('todo'), moved, board('todo', edited))).toEqual([both])
    expect(merge(board('todo'), board('todo', edited), moved)).toEqual([both])
  })

  test('is in one place if both sides move it', () => {
    const ours = board('done')
    const [value, ...conflicts] = merge(board('todo'), ours, board('doing'))
    expect(value).toBe(ours)
    expect(conflicts).toEqual(['1.cards'])
    expect(merge(board('todo'), ours, board('done'))).toEqual([ours])
  })

  test('is not confused with another thing that has the same id', () => {
    const user = { id: 1, name: 'Ada' }
    const cards = [{ ...card, title: 'b' }]
    expect(
      merge({ cards: [card], users: [] }, { cards, users: [] }, { cards: [], users: [user] }),
    ).toEqual([{ cards, users: [user] }])
  })

  test('is not doubled when each of two nodes is moved into the other', () => {
    const node = (id, ...children) => ({ id, name: id, children })
    const ours = [node('a', node('b'))]
    expect(merge([node('a'), node('b')], ours, [node('b', node('a'))])).toEqual([
      ours,
      '0.children',
    ])
  })
})

describe('objects', () => {
  test('different entities do not mix', () => {
    const ours = { id: 1, text: 'old', title: 'One' }
    const theirs = { id: 2, text: 'two', title: 'Two' }
    expect(merge({ ...ours, text: 'new' }, ours, theirs)).toEqual([ours, ''])
    expect(merge(null, { id: 2 }, { id: 1, name: 'Ada' })).toEqual([{ id: 2 }, ''])
    const page = (slug, a, b) => ({ page: { slug, a, b } })
    expect(merge(page('x', 0, 0), page('x', 1, 0), page('y', 0, 2), { page: 'slug' })).toEqual([
      page('x', 1, 0),
      'page',
    ])
  })

  test('a field named `key` is data, unless `by` names it', () => {
    const api = (key, model) => ({ key, model })
    expect(merge(api('', 'a'), api('', 'b'), api('sk', 'a'))).toEqual([api('sk', 'b')])
    expect(merge(api('', 'a'), api('sk', 'a'), api('', 'b'))).toEqual([api('sk', 'b')])
    const page = (key, title, text) => ({ key, title, text })
    const [base, edited, other] = [page('x', 'X', ''), page('x', 'X', 'new'), page('y', 'Y', '')]
    expect(merge(base, edited, other)).toEqual([page('y', 'Y', 'new')])
    expect(merge(base, edited, other, 'key')).toEqual([edited, ''])
  })

  test('a draft that gets its id is the same entity', () => {
    expect(merge({ text: '' }, { text: 'a' }, { text: '', id: 1 })).toEqual([{ text: 'a', id: 1 }])
  })

  test('the state of a store is no entity', () => {
    const { value } = mergeThreeWay({ id: 0, n: 0 }, { id: 0, n: 1 }, { id: 2, n: 0 }, DEFAULTS)
    expect(value).toEqual({ id: 2, n: 1 })
  })

  describe.each(['kind', 'shape'])('members of a union on `%s` do not mix', (tag) => {
    const rectangle = { [tag]: 'rectangle', w: 1, h: 1 }
    const circle = { [tag]: 'circle', r: 1 }
    test.each([
      { [tag]: 'ellipse', rx: 1, ry: 2 },
      { ...rectangle, w: 5 },
      { ...rectangle, corner: 5 },
    ])('a circle and %j', (other) => {
      expect(merge(rectangle, circle, other)).toEqual([circle, ''])
      expect(merge(rectangle, other, circle)).toEqual([other, ''])
    })
  })

  test('nor do two outcomes of a request, or the payloads of two types', () => {
    const failed = { status: 'failed', error: 'No' }
    expect(merge({ status: 'busy' }, failed, { status: 'ok', data: 'Yes' })).toEqual([failed, ''])
    const image = { type: 'image', src: 'b.png' }
    expect(merge({ ...image, src: 'a.png' }, image, { type: 'video', src: 'a.mp4' })[0]).toBe(image)
  })

  test('a clash beside a new type costs one field, if either side has edited another too', () => {
    const base = { type: 'bug', title: 'a', body: 'a' }
    const theirs = { type: 'task', title: 'c', body: 'c' }
    expect(merge(base, { ...base, title: 'b' }, theirs)).toEqual([
      { ...theirs, title: 'b' },
      'title',
    ])
  })

  test('a changed status, and a record whose keys come and go, are no unions', () => {
    const task = { status: 'open', title: 'a' }
    expect(merge(task, { ...task, status: 'done', at: 1 }, { ...task, title: 'b' })).toEqual([
      { status: 'done', title: 'b', at: 1 },
    ])
    expect(merge({ a: 'a', b: 'b' }, { a: 'A', c: 'c' }, { a: 'a', b: 'b', d: 'd' })).toEqual([
      { a: 'A', c: 'c', d: 'd' },
    ])
  })
})

describe.each([
  ['an object', Object.fromEntries],
  ['a Map', (entries) => new Map(entries)],
  ['a subclass of Map', (entries) => new Registry(entries)],
  ['a custom container', (entries) => new Table(entries)],
  ['a Map with Date keys', (entries) => new Map(entries.map(([k, v]) => [toDate(k), v]))],
])('the keys of %s', (_, make) => {
  // A capital letter stands for an edited value.
  const from = (text) => make(letters(text).map((letter) => [letter.toLowerCase(), letter]))

  test.each([
    ['abc', 'Ab', 'aBcd', 'ABd'],
    ['abc', 'cba', 'aBc', 'cBa'],
    ['abc', 'aBc', 'cba', 'cBa'],
    ['ac', 'abc', 'Acd', 'Abcd'],
    ['a', 'ab', 'ac', 'acb'],
  ])('%s becomes %s and %s', (base, ours, theirs, merged) => {
    const [value, ...conflicts] = merge(from(base), from(ours), from(theirs))
    expect([entriesOf(value), conflicts]).toEqual([entriesOf(from(merged)), []])
    expect(value.constructor).toBe(from('').constructor)
  })
})

function toDate(letter) {
  return new Date(letter.charCodeAt(0))
}

describe('what only looks like a move', () => {
  test('a text is not followed from one list to another', () => {
    const base = { a: ['x'], b: ['y'], c: [] }
    const swapped = { a: ['y'], b: ['x'], c: [] }
    expect(merge(base, swapped, { a: [], b: ['y'], c: ['x'] })).toEqual([{ ...swapped, c: ['x'] }])
  })

  test('a new list may count from 1, as the one that is gone did', () => {
    const todo = { id: 1, text: 'a', done: false }
    const ours = { fresh: [{ ...todo, text: 'b' }] }
    expect(merge({ old: [todo] }, ours, { old: [{ ...todo, done: true }] })).toEqual([ours, 'old'])
  })

  test('a tag of a list that is gone may be added to two others', () => {
    const base = { a: ['x'], b: [], c: [] }
    expect(merge(base, { b: ['x'], c: [] }, { b: [], c: ['x'] })).toEqual([{ b: ['x'], c: ['x'] }])
  })

  test("another document's item does not get the edit", () => {
    const base = { id: 1, name: 'one', a: [{ id: 7, n: 0 }], b: [] }
    const ours = { id: 2, name: 'two', a: [], b: [{ id: 7, n: 0 }] }
    expect(merge(base, ours, { ...base, a: [{ id: 7, n: 1 }] })).toEqual([ours, ''])
  })
})

test('a field that changed its type along with the tag makes another member of a union', () => {
  const base = { type: 'text', value: 'a', label: 'A' }
  const ours = { type: 'number', value: 0, label: 'A' }
  expect(merge(base, ours, { type: 'text', value: 'b', label: 'B' })).toEqual([ours, ''])
})

test('an edited default that cannot be followed is added to what was saved', () => {
  const [base, ours, saved] = [[1, 2], [3], [4, 5, 6]].map((list) => list.map((n) => ({ n })))
  const options = { rules: compileMergeRules(), baseIsDefault: true }
  expect(mergeThreeWay(base, ours, saved, options).value).toEqual([...ours, ...saved])
})

test('Sets are merged by member and in order, and an array keeps its class', () => {
  expect([...merge(new Set('abc'), new Set('cb'), new Set('abcd'))[0]]).toEqual(letters('cbd'))
  expect(merge(Stack.from('a'), Stack.from('ab'), Stack.from('ca'))[0]).toStrictEqual(
    Stack.from('cab'),
  )
})

test('`__proto__` is an ordinary key', () => {
  const [value] = merge({}, JSON.parse('{"__proto__":{"a":1}}'), { b: 2 })
  expect(JSON.stringify(value)).toBe('{"b":2,"__proto__":{"a":1}}')
})

test('data that is cyclic is a clash, and what is beside it is merged', () => {
  const cyclic = (n) => {
    const node = { n }
    return Object.assign(node, { left: node, right: node })
  }
  const { value, conflicts } = mergeThreeWay(
    { odd: cyclic(0), n: 0 },
    { odd: cyclic(1), n: 0 },
    { odd: cyclic(2), n: 2 },
    DEFAULTS,
  )
  expect(value).toHaveProperty('n', 2)
  expect(new Set(conflicts.map(({ path }) => path[0]))).toEqual(new Set(['odd']))
})

test('a conflict inside a list that both sides changed alike has its path in the result', () => {
  const edited = [1, 1, 1, [1, 1]]
  const base = [1, 1, [1], { id: 1 }]
  const merged = mergeThreeWay(base, edited, structuredClone(edited), {
    rules: compileMergeRules(),
  })
  expect(merged).toEqual({ value: edited, conflicts: [{ path: [3], lost: [1, 1] }] })
})
