// What React DevTools shows beside a hook in development. It calls these functions only for the inspected component.
import { isDevelopment, printPath } from '@bough/core/internal'
import type { Slice } from '@bough/store'
import { read, type Place, type Subscription } from '@bough/store/internal'

interface DebugValue {
  readonly path: string
  readonly value: unknown
}

function describe(places: readonly Pick<Place, 'path'>[], value: unknown): DebugValue {
  return { path: places.map(({ path }) => printPath(path) || '(root)').join(', '), value }
}

export function describePlace(place: Place): DebugValue | undefined {
  return isDevelopment() ? describe([place], read(place)) : undefined
}

export function describeSlice(slice: Pick<Slice<unknown>, 'path' | 'get'>): DebugValue | undefined {
  return isDevelopment() ? describe([slice], slice.get()) : undefined
}

export function describeSubscription(subscription: Subscription): DebugValue | undefined {
  return isDevelopment() ? describe(subscription.places ?? [], subscription.shown) : undefined
}
