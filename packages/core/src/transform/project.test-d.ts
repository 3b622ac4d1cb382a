import { pathsOf, project } from '@bough/core'
import { expectTypeOf, test } from 'vitest'
import type { State } from '../path/state.test-d'

declare const state: State

test('each name has the type of its path', () => {
  const $ = pathsOf<State>()
  expectTypeOf(
    project(state, { name: 'user.name', done: ['todos', { id: 7 }, 'done'], x: $.point[0] }),
  ).toEqualTypeOf<{ name: string; done: boolean | undefined; x: number }>()
  // @ts-expect-error no such key
  project(state, { name: 'user.nmae' })
})
