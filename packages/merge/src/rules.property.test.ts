// The rules of docs/merging.md, over generated data and generated field names.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { clone, frozen } from '../../core/test-support/containers'
import { compileMergeRules } from './merge-rules'
import { mergeThreeWay } from './merge-three-way'

/** Merges below the root, with `theirs` as a storage would give it back if `isStored`. */
function merge(base, ours, theirs, { by, atomic, isStored, ...options } = {}) {
  const stored = isStored ? clone(theirs) : theirs
  const rules = compileMergeRules(by, atomic)
  return mergeThreeWay(frozen(base), frozen(ours), frozen(stored), {
    rules,
    rootIsValue: true,
    ...options,
  })
}

function bothWays(base, a, b, options?) {
  return [merge(base, a, b, options), merge(base, b, a, options)]
}

const TAGS = ['type', 'kind', '_tag', '__typename', 'status', 'state', 'mode']
const plainName = fc.oneof(
  fc.constantFrom('key', 'updatedAt', 'title', 'value', 'constructor'),
  fc.stringMatching(/^[f-h][a-z]{0,3}$/),
)
const name = fc.oneof(fc.constantFrom(...TAGS), plainName)
const leaf = fc.oneof(fc.constantFrom(null, true, false, 'a', 'b', 'c'), fc.nat(2))

/** Fields of which each is changed by one side at most. One that the base lacks is added. */
const separateEdits = (names) =>
  fc
    .uniqueArray(fc.tuple(names, fc.nat(2), fc.boolean(), leaf, leaf), {
      selector: ([field]) => field,
      maxLength: 7,
    })
    .map((fields) => {
      const version = (...sides) =>
        Object.fromEntries(
          fields.flatMap(([field, side, isNew, before, after]) => {
            if (sides.includes(side)) return [[field, after]]
            return isNew ? [] : [[field, before]]
          }),
        )
      return { base: version(), a: version(0), b: version(1), both: version(0, 1) }
    })

const PLACES = {
  'by itself': (object) => object,
  'with an id': (object) => ({ ...object, id: 1 }),
  'in a list': (object) => [{ id: 0 }, { ...object, id: 1 }],
  'in a Map': (object) => new Map([[1, { inner: object }]]),
}

describe.each(Object.entries(PLACES))('in an object %s', (_, place) => {
  test('edits to different fields both survive, whatever the fields are called', () => {
    fc.assert(
      fc.property(separateEdits(name), fc.boolean(), ({ base, a, b, both }, isStored) => {
        for (const merged of bothWays(place(base), place(a), place(b), { isStored })) {
          expect(merged).toEqual({ value: place(both), conflicts: [] })
        }
      }),
    )
  })

  test.each([
    ['where no field is named like a tag', plainName, plainName],
    ['if it is a stamp, even beside a tag', name, fc.constantFrom('savedAt', 'modified_at')],
  ])('a clash costs one field alone %s', (_case, names, clashing) => {
    fc.assert(
      fc.property(separateEdits(names), clashing, ({ base, a, b, both }, field) => {
        const [before, ours, theirs, expected] = [base, a, b, both].map((object, at) =>
          place({ ...object, [field]: ['old', 'ours', 'theirs', 'ours'][at] }),
        )
        const { value, conflicts } = merge(before, ours, theirs)
        expect([value, conflicts.map(({ path }) => path.at(-1))]).toEqual([expected, [field]])
      }),
    )
  })

  test('a field that one side removes is no clash with edits to the others', () => {
    fc.assert(
      fc.property(separateEdits(name), ({ base, a, b, both }) => {
        fc.pre(Object.keys(b).length === Object.keys(base).length)
        const withExtra = (object) => place({ ...object, extra: 1 })
        for (const merged of bothWays(withExtra(base), place(a), withExtra(b))) {
          expect(merged).toEqual({ value: place(both), conflicts: [] })
        }
      }),
    )
  })
})

test('an edit to a default goes into what was saved, however that differs', () => {
  const object = fc.dictionary(fc.oneof(name, fc.constant('id')), leaf, { noNullPrototype: true })
  fc.assert(
    fc.property(object, object, plainName, (defaults, saved, field) => {
      const edit = (before) => ({ ...before, [field]: 'edited' })
      const { value } = merge(defaults, edit(defaults), saved, { baseIsDefault: true })
      expect(value).toEqual(edit(saved))
    }),
  )
})

describe('an object that has changed nothing but its key', () => {
  const keyField = fc.constantFrom('id', '_id', 'uuid', 'sku')
  const fields = fc.dictionary(name, leaf, { noNullPrototype: true })

  test.each([
    ['by itself', (object) => object, (value) => [value]],
    ['in a list', (object, field) => [{ [field]: 1 }, object], (value) => value],
  ])('is another object, and gets no edit of the old one, %s', (_, place, objectsIn) => {
    fc.assert(
      fc.property(keyField, fields, name, fc.boolean(), (field, rest, edited, isStored) => {
        const version = (key, edit?) => place({ [field]: key, ...rest, ...edit }, field)
        const [base, renamed, changed] = [
          version('tmp'),
          version(42),
          version('tmp', { [edited]: 'edited' }),
        ]
        const options = { by: field === 'sku' ? field : undefined, isStored }
        const [first, second] = bothWays(base, renamed, changed, options)
        expect([first.value, first.conflicts.length]).toEqual([renamed, 1])
        for (const object of objectsIn(second.value)) {
          expect(object[edited] === 'edited').toBe(object[field] === 'tmp')
        }
      }),
    )
  })
})

test('of two lists that both count from 1, neither gets an edit that was made in the other', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 4 }), name, leaf, (count, field, shared) => {
      const row = (list, id) => ({ id, [field]: shared, text: `${list} ${id}` })
      const rows = (list, length) => Array.from({ length }, (_, at) => row(list, at + 1))
      const base = { home: rows('home', count + 1), work: rows('work', count) }
      const edited = { ...base, home: base.home.with(-1, { ...base.home.at(-1)!, text: 'edit' }) }
      const other = { home: rows('home', count), work: rows('work', count + 1) }
      for (const { value } of bothWays(base, edited, other)) expect(value.work).toEqual(other.work)
    }),
  )
})

describe.each([
  ['flags', fc.boolean(), () => true],
  ['numbers', fc.nat(3), (at) => 10 + at],
  ['texts', fc.constantFrom('a', 'b', 'c', 'd'), (at) => `new ${at}`],
  ['rows without ids', fc.record({ n: fc.nat(3) }), (at) => ({ added: at })],
])('an array of %s', (_, item, fresh) => {
  const list = fc.array<unknown>(item, { maxLength: 5 })

  test('that one side only appended to is what the other made of it, and then the new items', () => {
    fc.assert(
      fc.property(list, list, fc.boolean(), (base, other, isStored) => {
        // What both sides append comes in the order of saving.
        fc.pre(other.length <= base.length)
        const added = [fresh(0), fresh(1)]
        for (const merged of bothWays(base, other, [...base, ...added], { isStored })) {
          expect(merged).toEqual({ value: [...other, ...added], conflicts: [] })
        }
      }),
    )
  })
})

test('where values repeat, all that either side appends is kept', () => {
  const numbers = fc.array(fc.nat(3), { minLength: 1, maxLength: 4 })
  fc.assert(
    fc.property(numbers, numbers, numbers, (start, a, b) => {
      fc.pre(a.join() !== b.join())
      const base = [0, 0, ...start]
      expect(merge(base, [...base, ...a], [...base, ...b]).value).toEqual([...base, ...b, ...a])
    }),
  )
})

describe.each([
  ['names', (id) => ({ id, name: id })],
  ['nothing but ids', (id) => ({ id })],
])('in a tree of nodes with %s', (_, describeNode) => {
  const node = (id, ...children) => ({ ...describeNode(id), children })
  const start = () => [
    node('X', node('p', node('s')), node('q')),
    node('Y', node('r')),
    node('Z'),
    node('W'),
  ]
  const nodesOf = (nodes) => nodes.flatMap((each) => [each, ...nodesOf(each.children)])
  const idsOf = (nodes) => nodesOf(nodes).map(({ id }) => id)
  const find = (nodes, id) => nodesOf(nodes).find((each) => each.id === id)
  const parentOf = (nodes, id) =>
    nodesOf(nodes).find(({ children }) => children.some((child) => child.id === id))?.id
  const steps = (...verbs) =>
    fc.array(fc.tuple(fc.constantFrom(...verbs), fc.nat(20), fc.nat(20)), { maxLength: 4 })

  function play(moves, side) {
    const root = { children: start() }
    for (const [verb, x, y] of moves) {
      const all = nodesOf(root.children)
      const chosen = all[x % all.length]
      if (!chosen) break
      if (verb === 'edit') {
        chosen[side] = true
        continue
      }
      const { children } = [root, ...all].find((each) => each.children.includes(chosen))
      children.splice(children.indexOf(chosen), 1)
      const targets = [root, ...nodesOf(root.children)]
      if (verb === 'move') targets[y % targets.length].children.splice(y % 3, 0, chosen)
    }
    return root.children
  }

  function forAllTrees(verbs, check) {
    fc.assert(
      fc.property(steps(...verbs), steps(...verbs), (a, b) => {
        const [base, ours, theirs] = [start(), play(a, 'ours'), play(b, 'theirs')]
        check({ base, ours, theirs, ...merge(base, ours, theirs) })
      }),
    )
  }

  test('each node is there once, with the edits of both sides', () => {
    forAllTrees(['move', 'move', 'edit'], ({ base, ours, theirs, value }) => {
      expect(idsOf(value).toSorted()).toEqual(idsOf(base).toSorted())
      for (const { id, ...merged } of nodesOf(value)) {
        expect([merged.ours, merged.theirs]).toEqual([find(ours, id).ours, find(theirs, id).theirs])
      }
    })
  })

  test('the moves of ours all hold, and those of theirs unless a conflict is reported', () => {
    forAllTrees(['move'], ({ base, ours, theirs, value, conflicts }) => {
      for (const side of conflicts.length > 0 ? [ours] : [ours, theirs]) {
        const moved = idsOf(base).filter((id) => parentOf(side, id) !== parentOf(base, id))
        expect(moved.map((id) => parentOf(value, id))).toEqual(
          moved.map((id) => parentOf(side, id)),
        )
      }
    })
  })

  test('beside deletions, no node is doubled, and none is lost that both sides still have', () => {
    forAllTrees(['move', 'move', 'edit', 'delete'], ({ ours, theirs, value }) => {
      const ids = idsOf(value)
      expect(ids).toEqual([...new Set(ids)])
      expect(ids).toEqual(expect.arrayContaining(idsOf(ours).filter((id) => find(theirs, id))))
    })
  })
})

test('an atomic value is that of one side, and what is beside it is merged', () => {
  fc.assert(
    fc.property(separateEdits(name), name, ({ base, a, b, both }, field) => {
      const rows = (atomic, other) => [{ id: 1, [field]: atomic, other }]
      const options = { atomic: [`*.${field}`] }
      const { value, conflicts } = merge(rows(base, base), rows(a, a), rows(b, b), options)
      const [byA, byB] = [a, b].map((side) => JSON.stringify(side) !== JSON.stringify(base))
      expect(value).toEqual(rows(byA ? a : b, both))
      expect(conflicts.map(({ path }) => path)).toEqual(byA && byB ? [[0, field]] : [])
    }),
  )
})
