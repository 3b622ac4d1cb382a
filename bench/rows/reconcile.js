import { fresh, range } from '../data/generated.js'
import { loadEvents } from '../data/real.js'
import { expectEqual } from '../harness/expect-equal.js'
import { faster } from './floors.js'

const CHANGED = 100

export const reconcileRow = {
  name: 'reconcile',
  title: '`reconcile` of a refetched response: 3 MB of GitHub’s webhooks, with one value changed.',
  floors: [faster(1.5, ['TanStack Query'])],
  contenders: {
    bough: async () => (await import('bough')).reconcile,
    'TanStack Query': async () => (await import('@tanstack/query-core')).replaceEqualDeep,
  },
  async workload(reconcile) {
    let state = await loadEvents()
    const responses = range(3, (version) =>
      fresh(state.with(CHANGED, { ...state[CHANGED], action: `version ${version}` })),
    )
    let turn = 0
    const step = () => (state = reconcile(state, responses[++turn % responses.length]))
    function check() {
      const before = state
      expectEqual(step(), responses[turn % responses.length])
      const renewed = state.flatMap((event, index) => (event === before[index] ? [] : [index]))
      expectEqual(renewed, [CHANGED], 'list of events that were not reused')
    }
    return { step, check }
  },
}
