// @vitest-environment jsdom
import { REMOVE } from '@bough/core'
import { act, fireEvent, render, screen } from '@testing-library/react'
import { StrictMode } from 'react'
import { describe, expect, test } from 'vitest'
import { createStore } from 'zustand'
import { failOnConsoleErrors } from '../../test-support/set-up'
import { useField } from '../index'

failOnConsoleErrors()

function setUp(initial, path, options = {}) {
  const store = createStore(() => initial)
  function Input() {
    return <input {...useField(store, path, options).number} />
  }
  render(<Input />, { wrapper: StrictMode })
  function type(...texts) {
    for (const value of texts) fireEvent.change(screen.getByRole('textbox'), { target: { value } })
  }
  return { state: store.getState, type, write: (update) => act(() => store.setState(update)) }
}

describe.each([
  ['rows with keys', (n, id) => ({ id, n }), 'rows[0].n'],
  ['rows without keys', (n) => ({ n }), 'rows[0].n'],
  ['tuples', (n) => [n], 'rows[0][0]'],
  ['plain numbers', (n) => n, 'rows[0]'],
])('in %s, a refused number', (_, row, path) => {
  const initial = { rows: [row(7, 'a'), row(4, 'b'), row(1, 'c')] }

  test.each([
    ['is removed', (rows) => rows.slice(1)],
    ['moves', ([first, ...others]) => [...others, first]],
    ['is pushed down', (rows) => [row(4, 'new'), ...rows]],
  ])('gives the next row nothing of one that %s', (_, change) => {
    const { state, type, write } = setUp(initial, path)
    type('4')
    write(({ rows }) => ({ rows: change(rows) }))
    const expected = state()
    type('4,')
    expect(state()).toBe(expected)
    type('41', '41,')
    expect(state()).toStrictEqual(expected)
  })

  test.each([
    ['is appended', (rows) => [...rows, row(4, 'new')]],
    ['is edited', (rows) => rows.with(1, row(5, 'b'))],
  ])('still takes the edit back when another row %s', (_, change) => {
    const { state, type, write } = setUp(initial, path)
    type('4')
    write(({ rows }) => ({ rows: change(rows) }))
    type('41', '41,')
    expect(state().rows).toStrictEqual(change(initial.rows))
  })
})

test('it keeps a write to another field of the row', () => {
  const { state, type, write } = setUp({ rows: [{ n: 7, note: '' }] }, 'rows[0].n')
  type('4')
  write({ rows: [{ n: 4, note: 'saved' }] })
  type('4,')
  expect(state().rows).toEqual([{ n: 7, note: 'saved' }])
})

test('it gives nothing to another entity that has taken the place', () => {
  const { state, type, write } = setUp({ selected: { id: 'a', n: 7 } }, 'selected.n')
  type('4')
  write({ selected: { id: 'b', n: 4 } })
  type('4,')
  expect(state().selected).toEqual({ id: 'b', n: 4 })
})

describe('the parents that the edit has made', () => {
  test.each([
    [{}, 'filter.range.from'],
    [{ filter: null }, 'filter.range.from'],
    [{ filter: undefined }, 'filter.range.from'],
    [{ filter: {} }, 'filter.range.from'],
    [{ filter: { range: {} } }, 'filter.range.from'],
    [{}, 'sizes[0]'],
  ])('go with it, from %j at %s, and the next number makes them again', (initial, path) => {
    const { state, type } = setUp(initial, path)
    type('4', '41')
    const filled = state()
    type('41,')
    expect(state()).toStrictEqual(initial)
    type('41')
    expect(state()).toStrictEqual(filled)
  })

  test('go after the input was cleared, too', () => {
    const { state, type } = setUp({}, 'range.from', { empty: REMOVE })
    type('4', '', 'x')
    expect(state()).toStrictEqual({})
  })

  test('stay where they hold something else by now', () => {
    const { state, type, write } = setUp({}, 'filter.range.from')
    type('4')
    write(({ filter }) => ({ filter: { ...filter, text: 'a' } }))
    type('4,')
    expect(state()).toStrictEqual({ filter: { text: 'a' } })
  })

  test('stay if they are items, so that typing can go on', () => {
    const { state, type } = setUp({ rows: [] }, 'rows[0].n')
    type('4', '4,')
    expect(state()).toStrictEqual({ rows: [{}] })
    type('4')
    expect(state()).toStrictEqual({ rows: [{ n: 4 }] })
  })
})
