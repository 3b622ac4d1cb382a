import fc from 'fast-check'
import { enableMapSet } from 'immer'
import { expect, test } from 'vitest'
import { createStore } from 'zustand'
import * as model from '../../test-support/view-model'
import { createHistory, sliceOf, viewOf } from '../index'

enableMapSet()

const action = fc.oneof(
  { weight: 6, arbitrary: model.write },
  { weight: 2, arbitrary: fc.constantFrom('undo', 'undo', 'redo') },
  fc.nat(2),
)
/** A view that nobody watches meets several writes at once. */
const rounds = fc.array(fc.array(action, { minLength: 1, maxLength: 3 }), { maxLength: 12 })

test.each(Object.entries(model.COLLECTIONS))(
  'a view of a %s equals a fresh computation, and keeps its equal parts',
  (_, collect) => {
    fc.assert(
      fc.property(model.tasks, model.options, rounds, (tasks, options, rounds) => {
        const store = createStore(() => ({ tasks: collect(tasks), least: 1 }))
        const history = createHistory(sliceOf(store, 'tasks'))
        const sources = [sliceOf(store, 'tasks'), sliceOf(store, 'least')]
        const [read, watched] = [viewOf(sources, options), viewOf(sources, options)]
        let heard = watched.get()
        watched.subscribe((value, previous) => {
          model.expectSharing(previous, value)
          heard = value
        })

        for (const actions of rounds) {
          const before = read.get()
          for (const action of actions) {
            if (typeof action === 'number') store.setState({ least: action })
            else if (typeof action === 'string') history[action]()
            else model.applyWrite(store, action)
          }
          const fresh = model.textOf(model.freshView(store.getState(), options))
          expect(model.textOf(read.get())).toBe(fresh)
          expect(model.textOf(heard)).toBe(fresh)
          model.expectSharing(before, read.get())
        }
      }),
    )
  },
)
