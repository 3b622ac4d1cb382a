// @vitest-environment jsdom
import { createHistory, sliceOf, type Slice } from '@bough/store'
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react'
import { StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { expect, test, vi } from 'vitest'
import { createStore } from 'zustand'
import { failOnConsoleErrors, initial } from '../test-support/set-up'
import { createStoreContext, useHistory, useLocalSlice, usePath } from './index'

failOnConsoleErrors()

function Counter({ count }: { count: Slice<number> }) {
  const [value, setValue] = usePath(count)
  return <button onClick={() => setValue((n) => n + 1)}>{value}</button>
}

test('each owner has its own local slice, and does not render when it changes', () => {
  const makeState = vi.fn(() => ({ nested: { count: 0 } }))
  const onRender = vi.fn()
  function Owner() {
    onRender()
    return <Counter count={useLocalSlice(makeState).at('nested.count')} />
  }
  const { container, rerender } = render([<Owner key="a" />, <Owner key="b" />])
  fireEvent.click(screen.getAllByRole('button')[0]!)
  expect(onRender).toHaveBeenCalledTimes(2)
  rerender([<Owner key="a" />, <Owner key="b" />])
  expect(container.textContent).toBe('10')
  expect(makeState).toHaveBeenCalledTimes(2)
})

const Scope = createStoreContext(({ start }: { start: number }) =>
  createStore(() => ({ count: start })),
)
const Scoped = () => <Counter count={sliceOf(Scope.useStore(), 'count')} />
const page = (start: number) => (
  <Scope.Provider start={start}>
    <Scoped />
    <Scope.Provider start={5}>
      <Scoped />
    </Scope.Provider>
  </Scope.Provider>
)

test('each provider makes a store from its first props, and keeps it', () => {
  const { container, rerender } = render(page(1), { wrapper: StrictMode })
  fireEvent.click(screen.getByText('1'))
  rerender(page(8))
  expect(container.textContent).toBe('25')
})

test('requests on a server share nothing', () => {
  expect([1, 2].map((start) => renderToString(page(start)))).toEqual([
    '<button>1</button><button>5</button>',
    '<button>2</button><button>5</button>',
  ])
})

test('a missing provider gets a clear error', () => {
  expect(() => renderToString(<Scoped />)).toThrow(
    expect.objectContaining({
      code: 'MISSING_PROVIDER',
      message: expect.stringContaining('inside the Provider'),
    }),
  )
})

test('useHistory renders only when canUndo or canRedo changes', () => {
  const store = createStore(initial)
  const history = createHistory(store)
  const shown: boolean[][] = []
  const { result } = renderHook(() => {
    const controls = useHistory(history)
    shown.push([controls.canUndo, controls.canRedo])
    return controls
  })
  for (const other of [1, 2]) act(() => store.setState({ other }))
  act(result.current.undo)
  act(result.current.redo)
  expect(shown).toEqual([
    [false, false],
    [true, false],
    [true, true],
    [true, false],
  ])
})
