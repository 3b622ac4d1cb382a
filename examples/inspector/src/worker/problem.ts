import { BoughError, type BoughErrorCode } from 'bough'
import { shorten } from '../format'
import type { Excerpt } from './excerpt'

/** An error as plain data, since an Error loses its own fields on the way out of a worker. */
export interface Problem {
  message: string
  code?: BoughErrorCode
  line?: number
  column?: number
  excerpt?: Excerpt
}

/** Runs something that bough may refuse, and returns the refusal. */
export function attempt(run: () => void): Problem | undefined {
  try {
    run()
    return undefined
  } catch (error) {
    if (!(error instanceof BoughError)) throw error
    const { message, code, line, column } = error
    return { message: shorten(message, 600), code, line, column }
  }
}
