// What the pages say in a sentence, where no test of a package shows it.
import { expect, test } from 'vitest'
import { NEEDS_DOM, run, typeErrors } from '../test-support/docs-project'

/** What the compiler and a run have against the code. */
async function complaintsAbout(code: string) {
  const block = { page: 'claim.md', line: 1, language: 'ts', code }
  return [...(await typeErrors([block])), await run(block)].filter(Boolean)
}

test('the writes that paths.md says the types do not catch compile', async () => {
  const code = `
    import { removeIn, setIn } from 'bough'

    const order: { address?: { city: string; zip: string } } = {}
    setIn(order, 'address.city', 'Oslo') // => { address: { city: 'Oslo' } }

    const user = { name: 'Ada', age: 36 }
    removeIn(user, 'age') // => { name: 'Ada' }
    const key: string = 'age'
    setIn(user, [key], 'old') // => { name: 'Ada', age: 'old' }

    const names: Record<string & { brand: 'user' }, string> = {}
    setIn(names, ['o1' as string & { brand: 'order' }], 'Ada') // => { o1: 'Ada' }`
  expect(await complaintsAbout(code)).toEqual([])
})

test('the migration in updates.md turns a saved record into an EntityMap', async () => {
  const code = `${NEEDS_DOM}
    import { EntityMap } from 'bough'
    import { persist } from 'bough/persist'
    import { createStore } from 'zustand'

    localStorage.setItem('app', '{"state":{"tasks":{"a":{"id":"a"}}},"version":0}')
    const store = createStore(
      persist(() => ({ tasks: new EntityMap<string, { id: string }>() }), {
        name: 'app',
        migrations: {
          1: (old: { tasks: Record<string, { id: string }> }) => ({
            tasks: EntityMap.from(Object.values(old.tasks), 'id'),
          }),
        },
      }),
    )
    store.getState().tasks.get('a') // => { id: 'a' }`
  expect(await complaintsAbout(code)).toEqual([])
})

test('the field array in forms.md shows the value of each row, on a server too', async () => {
  const code = `
    import { useField, useKeys, useSlice } from 'bough/react'
    import { sliceOf } from 'bough/store'
    import { createElement } from 'react'
    import { renderToString } from 'react-dom/server'
    import { createStore } from 'zustand'

    const store = createStore(() => ({ rows: [{ id: 1, title: 'Ash' }, { id: 2, title: 'Elm' }] }))
    const rows = sliceOf(store, 'rows')
    const Row = ({ id }: { id: number }) =>
      createElement('input', useField(useSlice(rows, [{ id }]), 'title').text)
    const List = () => useKeys(rows, '', 'id').map((id) => createElement(Row, { key: id, id }))

    renderToString(createElement(List)).match(/(?<=value=")[^"]+/g) // => ['Ash', 'Elm']`
  expect(await complaintsAbout(code)).toEqual([])
})

test('a view is a source for computed, as stores.md says', async () => {
  const code = `
    import { computed, sliceOf, viewOf } from 'bough/store'
    import { createStore } from 'zustand'

    const store = createStore(() => ({ budget: 100, orders: [{ id: 'a', price: 30 }] }))
    const orders = sliceOf(store, 'orders')
    const spent = viewOf(orders, { sum: { price: (order) => order.price } }).at('sums.price')
    const left = computed([sliceOf(store, 'budget'), spent], (budget, sum) => budget - sum)

    orders.append({ id: 'b', price: 5 })
    left.get() // => 65`
  expect(await complaintsAbout(code)).toEqual([])
})
