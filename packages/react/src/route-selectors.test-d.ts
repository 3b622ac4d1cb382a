import { routeSelectors, useRoutedStore, useSelect, useValue } from '@bough/react'
import { sliceOf, type Slice } from '@bough/store'
import { configureStore } from '@reduxjs/toolkit'
import { expectTypeOf, test } from 'vitest'
import { create, useStore } from 'zustand'
import { devtools, persist, subscribeWithSelector } from 'zustand/middleware'
import { immer } from 'zustand/middleware/immer'
import { useShallow } from 'zustand/react/shallow'
import { shallow } from 'zustand/shallow'

interface State {
  count: number
  user: { name: string }
}

const creator = () => ({ count: 0, user: { name: '' } })
const useApp = routeSelectors(
  create<State>()(devtools(subscribeWithSelector(persist(immer(creator), { name: 'app' })))),
)

test("it is called as zustand's hook is", () => {
  expectTypeOf(useApp()).toEqualTypeOf<State>()
  expectTypeOf(useApp((s) => s.user.name)).toEqualTypeOf<string>()
  expectTypeOf(useApp(useShallow((s) => ({ n: s.count })))).toEqualTypeOf<{ n: number }>()
  useApp(
    (s) => s.count,
    (a, b) => expectTypeOf([a, b]).toEqualTypeOf<number[]>(),
  )
  // @ts-expect-error
  useApp((s) => s.missing)
})

test('it keeps the members that middleware adds', () => {
  expectTypeOf(useApp.persist.hasHydrated()).toEqualTypeOf<boolean>()
  useApp.setState(
    (draft) => {
      draft.count++
    },
    false,
    'add',
  )
  useApp.subscribe(
    (s) => s.count,
    (count) => expectTypeOf(count).toEqualTypeOf<number>(),
  )
})

test('it is a store for the other hooks', () => {
  expectTypeOf(useValue(useApp, 'user.name')).toEqualTypeOf<string>()
  expectTypeOf(useSelect(useApp, (s) => s.count)).toEqualTypeOf<number>()
  expectTypeOf(useStore(useApp, (s) => s.count)).toEqualTypeOf<number>()
  expectTypeOf(sliceOf(useApp, 'count')).toEqualTypeOf<Slice<number>>()
})

test('it takes a Redux store, and no state creator', () => {
  const useSelector = routeSelectors(configureStore({ reducer: { count: (n: number = 0) => n } }))
  expectTypeOf(useSelector((s) => s.count)).toEqualTypeOf<number>()
  useSelector.dispatch({ type: 'add' })
  // @ts-expect-error
  routeSelectors(creator)
})

test("useRoutedStore is called as zustand's useStore is", () => {
  expectTypeOf(useRoutedStore(useApp)).toEqualTypeOf<State>()
  expectTypeOf(useRoutedStore(useApp, (s) => s.user, shallow)).toEqualTypeOf<State['user']>()
  expectTypeOf(
    useRoutedStore(
      useApp,
      useShallow((s) => [s.count]),
    ),
  ).toEqualTypeOf<number[]>()
  const redux = configureStore({ reducer: { count: (n: number = 0) => n } })
  expectTypeOf(useRoutedStore(redux, (s) => s.count)).toEqualTypeOf<number>()
  // @ts-expect-error
  useRoutedStore(sliceOf(useApp, 'count'))
})

test('defaultIsEqual takes any pair of results', () => {
  expectTypeOf(routeSelectors(create(creator), shallow)((s) => s.count)).toEqualTypeOf<number>()
  routeSelectors(create(creator), Object.is)
  // @ts-expect-error
  routeSelectors(create(creator), (a: number, b: number) => a === b)
})
