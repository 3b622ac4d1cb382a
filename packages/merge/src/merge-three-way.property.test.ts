import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { getIn } from '@bough/core'
import { isInterchangeable } from '@bough/core/internal'
import { similarTrees } from '../../core/test-support/arbitraries'
import { clone, frozen } from '../../core/test-support/containers'
import { compileMergeRules } from './merge-rules'
import { mergeThreeWay } from './merge-three-way'

const merge = (base, ours, theirs, by?) =>
  mergeThreeWay(frozen(base), frozen(ours), frozen(theirs), {
    rules: compileMergeRules(by),
    rootIsValue: true,
  })

describe('on any tree', () => {
  test('a side that was only cloned has changed nothing', () => {
    fc.assert(
      fc.property(similarTrees, ([base, edited]) => {
        fc.pre(!isInterchangeable(base, edited))
        for (const [ours, theirs] of [
          [edited, clone(base)],
          [clone(base), edited],
        ]) {
          const { value, conflicts } = merge(base, ours, theirs)
          expect(value).toBe(edited)
          expect(conflicts).toEqual([])
        }
      }),
    )
  })

  test('a change that both sides made is made once', () => {
    fc.assert(
      fc.property(similarTrees, ([base, edited]) => {
        fc.pre(base !== edited)
        const { value, conflicts } = merge(base, edited, clone(edited))
        expect(value).toBe(edited)
        // Plain values that both have added or removed may be equal by chance.
        for (const { path } of conflicts) {
          expect(getIn(edited, path)).toBeInstanceOf(Array)
          expect(getIn(edited, path)).not.toHaveLength(getIn(base, path).length)
        }
      }),
    )
  })
})

// Each side plays a list of moves on columns of cards. Every value that is written names its card and
// its side, so the result shows where each field came from.
const movesOf = (...verbs) =>
  fc.array(fc.tuple(fc.constantFrom(...verbs), fc.nat(20), fc.nat(20)), { maxLength: 4 })

function startBoard(field, columnCount) {
  const card = (name) => ({ [field]: name, born: name, left: `${name}:`, right: `${name}:` })
  const names = ['abcd', 'ef', ''].slice(0, columnCount)
  return names.map((text, at) => ({ id: `column ${at}`, cards: text.split('').map(card) }))
}

function play(board, moves, side, field, isCloned) {
  const columns = board.map(({ cards }) => [...cards])
  for (const [count, [verb, x, y]] of moves.entries()) {
    const cards = columns[x % columns.length]
    const at = y % (cards.length || 1)
    const name = `${side}${count}`
    if (verb === 'add') cards.splice(y, 0, { [field]: name, born: name, left: `${name}:` })
    else if (cards.length === 0) continue
    else if (verb === 'remove') cards.splice(at, 1)
    else if (verb === 'reverse') cards.reverse()
    else if (verb === 'move') cards.splice(x % cards.length, 0, ...cards.splice(at, 1))
    else if (verb === 'transfer') columns[y % columns.length].push(...cards.splice(at, 1))
    else cards[at] = { ...cards[at], [verb]: `${cards[at].born}:${side}` }
  }
  const played = board.map((column, at) => ({ ...column, cards: columns[at] }))
  return isCloned ? clone(played) : played
}

const cardsOf = (board) => board.flatMap(({ cards }) => cards)
const find = (board, name) => cardsOf(board).find(({ born }) => born === name)
const namesOf = (board) => cardsOf(board).map(({ born }) => born)
const IN_ONE_LIST = ['add', 'remove', 'reverse', 'move', 'left', 'right']

function forAllGames({ field, by, columns, verbs }, check) {
  const moves = movesOf(...verbs)
  fc.assert(
    fc.property(moves, moves, fc.boolean(), (ourMoves, theirMoves, isCloned) => {
      const base = startBoard(field, columns)
      const ours = play(base, ourMoves, 'ours', field, false)
      const theirs = play(base, theirMoves, 'theirs', field, isCloned)
      check({ base, ours, theirs, ...merge(base, ours, theirs, by) })
    }),
  )
}

const KEYED = [
  { field: 'id', by: undefined, columns: 1, verbs: IN_ONE_LIST },
  { field: 'sku', by: { '*.cards': 'sku' }, columns: 1, verbs: IN_ONE_LIST },
  { field: '_id', by: undefined, columns: 3, verbs: [...IN_ONE_LIST, 'transfer', 'transfer'] },
]
const UNKEYED = { field: 'name', by: undefined, columns: 1, verbs: IN_ONE_LIST }

describe.each([...KEYED, UNKEYED])('cards with a $field, in $columns lists', (game) => {
  test("no card is there twice, or has another's fields", () => {
    forAllGames(game, ({ value }) => {
      expect(namesOf(value)).toEqual([...new Set(namesOf(value))])
      for (const card of cardsOf(value)) {
        const owners = Object.values(card).map((text) => String(text).split(':')[0])
        expect(new Set(owners).size).toBe(1)
      }
    })
  })

  test('all that ours wrote is there, and all that theirs wrote unless a conflict is reported', () => {
    forAllGames(game, ({ ours, theirs, value, conflicts }) => {
      const written = (board, side) =>
        cardsOf(board).flatMap((card) =>
          Object.entries(card).flatMap(([name, text]) =>
            String(text).includes(side) ? `${name} ${String(text)}` : [],
          ),
        )
      expect(written(value, 'ours')).toEqual(expect.arrayContaining(written(ours, 'ours')))
      if (conflicts.length > 0) return
      expect(written(value, 'theirs')).toEqual(expect.arrayContaining(written(theirs, 'theirs')))
    })
  })

  test('a card that nobody edited is the very object that a side holds', () => {
    forAllGames(game, ({ base, ours, theirs, value }) => {
      const held = new Set([...cardsOf(ours), ...cardsOf(theirs)])
      const unedited = cardsOf(value).filter((card) =>
        isInterchangeable(card, find(base, card.born)),
      )
      expect(unedited.filter((card) => !held.has(card))).toEqual([])
    })
  })
})

describe.each(KEYED)('cards keyed by $field, in $columns lists', (game) => {
  test('each card that both sides kept has the edits of both', () => {
    forAllGames(game, ({ base, ours, theirs, value }) => {
      for (const old of cardsOf(base)) {
        const [ourCard, theirCard] = [find(ours, old.born), find(theirs, old.born)]
        if (!ourCard || !theirCard) continue
        const pick = (name) => (ourCard[name] === old[name] ? theirCard[name] : ourCard[name])
        expect(find(value, old.born)).toEqual({ ...old, left: pick('left'), right: pick('right') })
      }
    })
  })
})

test('the order is that of ours if it moved anything, and otherwise that of theirs', () => {
  forAllGames(KEYED[0]!, ({ base, ours, theirs, value }) => {
    const shared = (board) =>
      namesOf(board).filter((name) => [base, ours, theirs].every((side) => find(side, name)))
    const hasMoved = shared(ours).join() !== shared(base).join()
    expect(shared(value)).toEqual(shared(hasMoved ? ours : theirs))
  })
})

test.each([
  ['an array of distinct strings', (items) => items.map(String)],
  ['a Set', (items) => new Set(items)],
])('%s gets none twice, and loses none without a conflict', (_, make) => {
  const list = fc.shuffledSubarray([1, 2, 3, 4, 5, 6])
  fc.assert(
    fc.property(list, list, list, fc.boolean(), (a, b, c, asText) => {
      const [base, ours, theirs] = [a, b, c].map((items) => [
        ...make(items.map(asText ? String : (Number as never))),
      ])
      const { value, conflicts } = merge(make(base), make(ours), make(theirs))
      const items = [...(value as unknown[])]
      expect(items).toEqual([...new Set(items)])
      const added = (side) => side.filter((item) => !base!.includes(item))
      const expected = [...added(ours), ...(conflicts.length > 0 ? [] : added(theirs))]
      expect(items).toEqual(expect.arrayContaining(expected))
    }),
  )
})

test('the result is one entity, and a valid member of its union', () => {
  const size = fc.nat(1)
  const shape = fc.oneof(
    fc.record({ id: size, kind: fc.constant('circle'), r: size }),
    fc.record({ id: size, kind: fc.constant('box'), w: size, h: size }),
    fc.record({ id: size, kind: fc.constant('line'), w: size }),
    fc.record({ id: size, kind: fc.constant('label'), w: fc.constantFrom('a', 'b') }),
  )
  const outline = (object) =>
    new Set(
      Object.entries(object).map(
        ([name, field]) => `${name} ${name === 'kind' ? String(field) : typeof field}`,
      ),
    )
  fc.assert(
    fc.property(shape, shape, shape, (base, ours, theirs) => {
      const { value } = merge(base, ours, theirs)
      expect([outline(ours), outline(theirs)]).toContainEqual(outline(value))
      expect(ours.id === theirs.id || value === ours || value === theirs).toBe(true)
    }),
  )
})
