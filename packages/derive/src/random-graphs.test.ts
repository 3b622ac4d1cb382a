import { freezeDeep, getIn, isEqual, REMOVE, setIn } from '@bough/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { createGraph, field, rule } from './index'

const SOURCES = ['a', 'b', 'in.c', 'in.__proto__', 'in.constructor']
const GROUP_SIZE = 3
const groupOf = (index) => `g${Math.floor(index / GROUP_SIZE)}`
const outputOf = (index) => `${groupOf(index)}.r${index}`

/** Sources, earlier outputs, their children, and the parents that are complete by then. */
function readableBy(index) {
  const earlier = Array.from({ length: index }, (_, at) => at)
  const parents = earlier.map(groupOf).filter((group) => group !== groupOf(index))
  const outputs = earlier.flatMap((at) => [outputOf(at), `${outputOf(at)}.n`])
  return [...SOURCES, 'in', ...parents, ...outputs]
}

const sumOf = (value) =>
  typeof value === 'object' && value
    ? Object.values(value).reduce((sum, child) => sum + sumOf(child), 1)
    : Number(value) || 0

const specs = fc.array(
  fc.record({
    inputs: fc.array(fc.record({ pick: fc.nat(), optional: fc.boolean(), strict: fc.boolean() }), {
      maxLength: 3,
    }),
    failsOn: fc.nat(8),
    hasFallback: fc.boolean(),
    position: fc.nat(),
  }),
  { minLength: 1, maxLength: 12, size: 'max' },
)

function rulesOf(list, calls = []) {
  return list.map(({ inputs, failsOn, hasFallback }, index) => {
    const paths = readableBy(index)
    const fields = inputs.map(({ pick, optional, strict }) => {
      const schema = strict ? z.any().refine((value) => sumOf(value) !== 2) : undefined
      const input = field(paths[pick % paths.length], { schema })
      return optional ? input.optional() : input
    })
    return rule({
      name: `r${index}`,
      inputs: Object.fromEntries(fields.entries()),
      outputs: { out: field(outputOf(index)) },
      fallback: hasFallback ? { out: { n: -1 } } : undefined,
      run(values) {
        calls.push(index)
        const n = sumOf(values) % 4
        if (n === failsOn) throw new Error(`Failed on ${n}`)
        return { out: { n } }
      },
    })
  })
}

const shuffledGraph = (list, calls) =>
  createGraph(
    rulesOf(list, calls)
      .map((each, index) => ({ each, position: list[index].position }))
      .toSorted((a, b) => a.position - b.position)
      .map(({ each }) => each),
  )

const value = fc.constantFrom(0, 1, 2, 3, NaN, null, undefined, REMOVE)
const edit = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(fc.constantFrom(...SOURCES), value) },
  { weight: 1, arbitrary: fc.tuple(fc.nat(11).map(outputOf), value) },
  { weight: 1, arbitrary: fc.tuple(fc.nat(11).map(groupOf), fc.constant(REMOVE)) },
)
const edits = fc.array(edit, { maxLength: 4 })
const apply = (state, list) => freezeDeep(list.reduce((s, [path, v]) => setIn(s, path, v), state))
const start = () => ({ a: 1, b: 0, in: { c: 3 } })
const essence = (report) =>
  report.map(({ name, outcome, problems, error }) => ({
    name,
    outcome: outcome === 'unchanged' ? 'ran' : outcome,
    reasons: problems.map(({ reason }) => reason),
    error,
  }))

test('incremental runs equal full runs, in state and report, also after partial runs', () => {
  const steps = fc.array(fc.tuple(edits, fc.nat(5), fc.nat()), { minLength: 2, maxLength: 8 })
  const property = fc.property(specs, steps, (list, history) => {
    const graph = shuffledGraph(list)
    const reference = shuffledGraph(list)
    let previous = graph.run(start()).state
    for (const [changes, mode, pick] of history) {
      const state = apply(previous, changes)
      const only = [field(outputOf(pick % list.length))]
      const options = [{ only }, { skipExisting: true }, { only, skipExisting: true }][mode]
      const incremental = graph.run(state, { ...options, previous })
      const full = reference.run(state, options)
      expect(isEqual(incremental.state, full.state)).toBe(true)
      expect(essence(incremental.report)).toEqual(essence(full.report))
      previous = incremental.state
    }
  })
  fc.assert(property)
})

test('the order in which rules are given does not affect the result', () => {
  const property = fc.property(specs, edits, (list, changes) => {
    const state = apply(start(), changes)
    const inOrder = createGraph(rulesOf(list)).run(state).state
    expect(isEqual(shuffledGraph(list).run(state).state, inOrder)).toBe(true)
  })
  fc.assert(property)
})

test('an output is there exactly when its rule ran or fell back, and only runs no less', () => {
  const property = fc.property(specs, edits, fc.nat(), (list, changes, pick) => {
    const graph = shuffledGraph(list)
    const edited = apply(graph.run(start()).state, changes)
    const { state, report } = graph.run(edited)
    for (const { name, outcome } of report) {
      const isFresh = outcome === 'ran' || outcome === 'fell-back'
      expect(field(outputOf(+name.slice(1))).exists(state)).toBe(isFresh)
    }
    const wanted = field(outputOf(pick % list.length))
    expect(wanted.get(graph.run(edited, { only: [wanted] }).state)).toEqual(wanted.get(state))
  })
  fc.assert(property)
})

test('a run shares all it can, keeps all else, and freezes nothing', () => {
  const mark = Symbol('mark')
  const property = fc.property(specs, edits, (list, changes) => {
    const calls = []
    const graph = shuffledGraph(list, calls)
    const bare = Object.assign(Object.create(null), start(), { [mark]: {} })
    const before = apply(graph.run(bare).state, changes)
    const { state } = graph.run(before)

    expect(Object.getPrototypeOf(state)).toBeNull()
    expect(state[mark]).toBe(bare[mark])
    expect(state.in).toBe(before.in)
    expect(Object.keys(state).slice(0, Object.keys(before).length)).toEqual(Object.keys(before))
    for (const path of ['', ...list.flatMap((_, index) => [groupOf(index), outputOf(index)])]) {
      const [old, next] = [getIn(before, path), getIn(state, path)]
      expect(Object.is(old, next)).toBe(isEqual(old, next))
    }
    expect(Object.isFrozen(state)).toBe(state === before)
    expect(Object.keys(Object.prototype)).toEqual([])

    expect(graph.run(state).state).toBe(state)
    calls.length = 0
    expect(graph.run(state, { previous: state }).state).toBe(state)
    expect(calls).toEqual([])
  })
  fc.assert(property)
})
