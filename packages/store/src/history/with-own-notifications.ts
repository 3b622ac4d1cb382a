import { routerOf } from '../router'
import type { Store } from '../source-types'

/**
 * Inside a listener, the reactions to a write would wait until that listener has returned. Those to
 * the writes of `run` are over when it returns.
 */
export function withOwnNotifications<Result>(store: Store<unknown>, run: () => Result): Result {
  const router = routerOf(store)
  const { due, isNotifying = false } = router
  router.due = new Set()
  router.isNotifying = false
  try {
    return run()
  } finally {
    router.due = due
    router.isNotifying = isNotifying
  }
}
