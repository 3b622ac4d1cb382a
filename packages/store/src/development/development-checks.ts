import { CheckedSubscription, watchAndCheck } from './missed-changes'

declare const process: { readonly env: { readonly NODE_ENV?: string } }

interface DevelopmentChecks {
  readonly CheckedSubscription: typeof CheckedSubscription
  readonly watchAndCheck: typeof watchAndCheck
}

/**
 * The checks, or `undefined` in production. A bundler replaces `process.env.NODE_ENV` with its value,
 * and then drops them. It defines no `process`, so a test for that would turn them off in every browser.
 */
export function developmentChecks(): DevelopmentChecks | undefined {
  try {
    return process.env.NODE_ENV === 'production'
      ? undefined
      : { CheckedSubscription, watchAndCheck }
  } catch {
    // The code runs with neither a bundler nor Node.
    return undefined
  }
}
