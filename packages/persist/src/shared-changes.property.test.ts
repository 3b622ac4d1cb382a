// The router, views, undo and saving all ask one record of changes, and each adds to it.
import { createHistory, sliceOf, viewOf } from '@bough/store'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { saveNow } from '.'
import { memoryStorage, open } from '../test-support/apps'

const VERBS = ['append', 'insert', 'remove', 'move', 'edit', 'undo', 'undo', 'redo']

test('each save of a long list is exact, beside a view and a history', async () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...VERBS), fc.nat(25)), { maxLength: 10 })
  await fc.assert(
    fc.asyncProperty(steps, async (plan) => {
      const storage = memoryStorage()
      const { store, set, errors } = open({ rows: [] }, storage)
      set({ rows: Array.from({ length: 40 }, (_, id) => ({ id, n: 0 })) })
      const rows = sliceOf(store, 'rows')
      const history = createHistory(rows)
      const view = viewOf(rows)
      view.subscribe(() => {})
      for (const [turn, [verb, at]] of plan.entries()) {
        const added = { id: 100 + turn, n: 0 }
        const actions = {
          append: () => rows.append(added),
          insert: () => rows.insert(at, added),
          remove: () => rows.at([-1 - at]).remove(),
          move: () => rows.move(at, 0),
          edit: () => rows.at([at, 'n']).set(turn),
          undo: history.undo,
          redo: history.redo,
        }
        actions[verb]()
        expect(JSON.parse(storage.getItem('app')!).state).toEqual(store.getState())
        expect(view.get().keys).toEqual(rows.get().map(({ id }) => id))
      }
      await saveNow(store)
      expect(errors).toEqual([])
    }),
  )
})
