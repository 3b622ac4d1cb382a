import { setIn, type Key, type Segment } from '@bough/core'
import { lookup, type DerivedPlaces } from '@bough/core/internal'

/** What a graph tells `persist` of its outputs. The paths are from the root of the store. */
export function derivedPlaces(paths: readonly (readonly Segment[])[]): DerivedPlaces {
  return {
    includes(path: readonly Key[]) {
      // A match stands for an item whose index is not known here.
      const fits = (segment: Segment, at: number) =>
        typeof segment === 'object'
          ? typeof path[at] === 'number'
          : String(segment) === String(path[at])
      return paths.some((derived) => derived.length <= path.length && derived.every(fits))
    },
    align(before, after) {
      let aligned = before
      for (const path of paths) {
        try {
          // `ABSENT` removes the place.
          aligned = setIn(aligned, path, lookup(after, path))
        } catch {
          // The edit made the item that holds this place, so the value comes with it.
        }
      }
      return aligned
    },
  }
}
