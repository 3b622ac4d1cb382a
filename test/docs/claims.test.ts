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
