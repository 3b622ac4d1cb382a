import { cleanup } from '@testing-library/react'
import { afterEach, beforeEach, expect, vi } from 'vitest'

/** Unmounts after each test, and fails it if React has logged a warning or an error. */
export function failOnConsoleErrors() {
  beforeEach(() => {
    Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })
    vi.spyOn(console, 'error').mockImplementation(() => {})
  })
  afterEach(() => {
    cleanup()
    const { calls } = vi.mocked(console.error).mock
    const logged = [...calls]
    vi.restoreAllMocks()
    expect(logged).toEqual([])
  })
}

export const initial = () => ({
  user: { name: 'a', city: 'x' },
  todos: [1, 2, 3].map((id) => ({ id, title: `t${id}`, done: false })),
  other: 0,
})
