import { RoutedSubscription } from '../routed/routed-subscription'
import { watch } from '../router/router'
import type { Subscription } from '../select/subscription'
import type { Place } from '../source/place'
import { CheckedSubscription, watchAndCheck } from './missed-changes'

declare const process: { readonly env: { readonly NODE_ENV?: string } }

interface DevelopmentChecks {
  readonly CheckedSubscription: typeof CheckedSubscription
  readonly watchAndCheck: typeof watchAndCheck
}

/** The subscription of a routed selector's hook. In development it warns if the hook goes stale. */
export function createRoutedSubscription(): Subscription {
  const Kind = developmentChecks()?.CheckedSubscription ?? RoutedSubscription
  return new Kind()
}

/** Subscribes a hook that reads one place. In development it warns if the hook goes stale. */
export function watchForHook(place: Place, listener: () => void): () => void {
  return developmentChecks()?.watchAndCheck(place, listener) ?? watch(place, listener, 'reread')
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
