import fc from 'fast-check'
import { getIn, insertIn, mergeIn, moveIn, removeIn, setIn, updateIn } from '../src/public'
import { anyValue, follow, route } from './arbitraries'
import { frozen } from './containers'

/** The function that does what each method of a transaction does. */
export const alone = {
  get: getIn,
  set: setIn,
  update: updateIn,
  remove: removeIn,
  merge: mergeIn,
  insert: insertIn,
  move: moveIn,
}

export function plansOf(...methods: string[]) {
  const index = fc.integer({ min: -2, max: 2 })
  const plan = fc.record({
    method: fc.constantFrom(...methods),
    route,
    to: route,
    value: anyValue,
    index,
  })
  return fc.array(plan, { maxLength: 12, size: 'max' })
}

/** Aims a plan at the state as it is by now. */
export function argumentsOf(plan, state) {
  const path = follow(state, plan.route)
  if (plan.method === 'update') return [path, (old) => frozen([old, plan.value])]
  if (plan.method === 'insert') return [path, plan.index, plan.value]
  if (plan.method === 'move') return [path, follow(state, plan.to)]
  return plan.method === 'remove' ? [path] : [path, plan.value]
}
