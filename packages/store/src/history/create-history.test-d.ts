import { expectTypeOf, test } from 'vitest'
import { createStore } from 'zustand'
import {
  createHistory,
  sliceOf,
  type History,
  type HistoryOptions,
  type HistoryStep,
} from '@bough/store'

interface State {
  doc: { nodes: { sku: string }[]; edges: string[] }
}
const store = createStore<State>(() => ({ doc: { nodes: [], edges: [] } }))

test('paths are checked against the source', () => {
  expectTypeOf(createHistory(store, { paths: ['doc.nodes', ['doc', 'edges']] })).toExtend<History>()
  createHistory(sliceOf(store, 'doc'), { paths: ['nodes'], limit: 5 })
  // @ts-expect-error
  createHistory(store, { paths: ['doc.nods'] })
  // @ts-expect-error
  createHistory(sliceOf(store, 'doc'), { paths: ['doc'] })
})

test('by is a field, a function, or one of those for each pattern', () => {
  expectTypeOf(createHistory(store, { by: 'sku' })).toExtend<History>()
  createHistory(store, { by: { 'doc.nodes': (node: { sku: string }) => node.sku } })
  // @ts-expect-error
  createHistory(store, { by: true })
})

test('options may be typed apart from the call, with or without the source', () => {
  const options: HistoryOptions = { limit: 5 }
  expectTypeOf(createHistory(store, options)).toEqualTypeOf<History>()
  expectTypeOf(createHistory<State>(store, options)).toEqualTypeOf<History>()
  const withPaths: HistoryOptions<State, ['doc.nodes']> = { paths: ['doc.nodes'] }
  createHistory(store, withPaths)
  expectTypeOf<History['cancel']>().toEqualTypeOf<() => void>()
})

test('ignore and group give what their function gives, and refuse a promise', () => {
  const { ignore, group } = createHistory(store)
  expectTypeOf(ignore(() => 'text'.length)).toEqualTypeOf<number>()
  expectTypeOf(group(() => store.setState({}))).toEqualTypeOf<void>()
  expectTypeOf(ignore((): unknown => 1)).toEqualTypeOf<unknown>()
  ignore(() => JSON.parse('1'))
  // @ts-expect-error
  void ignore(async () => {})
  // @ts-expect-error
  void group(() => Promise.resolve().then(() => store.setState({})))
})

test('steps are read-only, labels are text, and begin is still an event handler', () => {
  const history = createHistory(store)
  expectTypeOf(history.steps).toEqualTypeOf<readonly HistoryStep[]>()
  expectTypeOf(history.steps[0]!.label).toEqualTypeOf<string | undefined>()
  expectTypeOf(history.group(() => 'text'.length, 'Count')).toEqualTypeOf<number>()
  expectTypeOf(history.begin).toExtend<(event: { type: 'focus' }) => void>()
  history.begin('Drag')
  // @ts-expect-error
  history.begin(5)
  // @ts-expect-error
  history.go('1')
})

test('the patterns of omit are checked against the source', () => {
  createHistory(store, { paths: ['doc'], omit: ['doc.nodes.*.sku', '**.sku'] })
  createHistory(store, { omit: [['doc', 'nodes', { sku: 'draft' }]] })
  createHistory(sliceOf(store, 'doc'), { omit: ['nodes.*.sku'] })
  const options: HistoryOptions<State, ['doc'], ['doc.edges']> = { omit: ['doc.edges'] }
  expectTypeOf(createHistory(store, options)).toEqualTypeOf<History>()
  // @ts-expect-error
  createHistory(store, { omit: ['doc.nodes.*.skew'] })
  // @ts-expect-error
  createHistory(sliceOf(store, 'doc'), { omit: ['doc.nodes'] })
  // @ts-expect-error
  createHistory(store, { omit: 'doc.edges' })
})
