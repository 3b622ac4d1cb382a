// @vitest-environment jsdom
import { createHistory } from '@bough/store'
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react'
import { memo, StrictMode, useState } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { createStore } from 'zustand'
import { failOnConsoleErrors } from '../test-support/set-up'
import { useHistory } from './index'

failOnConsoleErrors()

function setUp(options?) {
  const store = createStore(() => ({ n: 0 }))
  const history = createHistory(store, options)
  const set = (n) => act(() => history.group(() => store.setState({ n }), `Set ${n}`))
  return { store, history, set }
}

function Steps({ history }) {
  const { steps, position, go } = useHistory(history)
  return steps.map(({ label }, index) => (
    <button key={index} onClick={() => go(index + 1)}>
      {index < position ? label : `(${label})`}
    </button>
  ))
}

test('shows the steps, also at the limit, and a click jumps to one', () => {
  const { store, history, set } = setUp({ limit: 3 })
  const { container } = render(<Steps history={history} />, { wrapper: StrictMode })
  for (const n of [1, 2, 3, 4]) set(n)
  expect(container.textContent).toBe('Set 2Set 3Set 4')
  fireEvent.click(screen.getByText('Set 2'))
  expect([store.getState().n, container.textContent]).toEqual([2, 'Set 2(Set 3)(Set 4)'])
  act(history.clear)
  expect(container.textContent).toBe('')
})

test('a list renders once for a drag, and a button not at each step', () => {
  const { store, history, set } = setUp()
  const renders = { list: 0, button: 0 }
  renderHook(() => (renders.list++, useHistory(history).steps))
  renderHook(() => (renders.button++, useHistory(history).canUndo))
  for (const n of [1, 2]) set(n)
  history.begin('Drag')
  for (const n of [3, 4, 5]) act(() => store.setState({ n }))
  act(history.end)
  expect(renders).toEqual({ list: 4, button: 2 })
})

test('a menu that opens later shows the steps of that time, and then follows them', () => {
  const { history, set } = setUp()
  const Menu = memo(({ controls }) => {
    const [isOpen, setOpen] = useState(false)
    return <button onClick={() => setOpen(true)}>{isOpen ? controls.steps.length : 'Open'}</button>
  })
  const Toolbar = () => <Menu controls={useHistory(history)} />
  const { container } = render(<Toolbar />)
  for (const n of [1, 2]) set(n)
  fireEvent.click(screen.getByText('Open'))
  expect(container.textContent).toBe('2')
  set(3)
  expect(container.textContent).toBe('3')
})

test('a server shows no steps', () => {
  const { history, set } = setUp()
  set(1)
  expect(renderToString(<Steps history={history} />)).toBe('')
})
