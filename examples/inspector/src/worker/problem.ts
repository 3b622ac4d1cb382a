import { BoughError } from 'bough'
import { shorten } from '../format'

/** An error as plain data, since an Error loses its own fields on the way out of a worker. */
export type Problem = { message: string } & Partial<Pick<BoughError, 'code' | 'line' | 'excerpt'>>

/** The advice about two equal keys names options of bough's, which a user of this app cannot set. */
const ABOUT_OPTIONS = / (Choose what happens with the option|Remove one, or set duplicates) .*$/

/** Runs something that bough may refuse, and returns the refusal. */
export function attempt(run: () => void): Problem | undefined {
  try {
    run()
    return undefined
  } catch (error) {
    if (!(error instanceof BoughError)) return { message: String(error) }
    const { message, code, line, excerpt } = error
    return { message: shorten(message.replace(ABOUT_OPTIONS, ''), 600), code, line, excerpt }
  }
}
