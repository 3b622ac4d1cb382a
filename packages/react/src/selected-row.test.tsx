// @vitest-environment jsdom
import { computed, sliceOf } from '@bough/store'
import { act, render } from '@testing-library/react'
import { expect, test } from 'vitest'
import { createStore } from 'zustand'
import { failOnConsoleErrors } from '../test-support/set-up'
import { useValue } from './index'

failOnConsoleErrors()

const IDS = ['constructor', '__proto__', ...Array.from({ length: 200 }, (_, at) => `row.${at}`)]

test('with a computed record of the selected ids, a change renders only the rows that it concerns', () => {
  const store = createStore(() => ({ selectedIds: [] as string[] }))
  const selection = computed(sliceOf(store, 'selectedIds'), (ids) =>
    Object.fromEntries(ids.map((id) => [id, true])),
  )
  const rendered = new Set<string>()
  function Row({ id }: { id: string }) {
    rendered.add(id)
    return useValue(selection, [id]) && <p>{id}</p>
  }
  const { container } = render(IDS.map((id) => <Row key={id} id={id} />))

  let before: string[] = []
  for (const ids of [['row.1'], ['row.2'], ['row.2', '__proto__', 'row.7'], IDS, ['row.7'], []]) {
    rendered.clear()
    act(() => store.setState({ selectedIds: ids }))
    const shown = Array.from(container.children, (row) => row.textContent)
    expect(new Set(shown)).toEqual(new Set(ids))
    expect([...rendered]).toEqual(IDS.filter((id) => ids.includes(id) !== before.includes(id)))
    before = ids
  }
})
