import type { DerivedPlaces } from '@bough/core/internal'
import type { Page } from '../base/page'
import type { Reporter } from '../base/reporter'
import type { SavedPart } from '../shape/saved-part'
import type { StorageAccess } from '../storage/storage-access'

/** What all the work on one entry needs. */
export interface Context {
  readonly name: string
  readonly access: StorageAccess
  readonly page: Page
  /** Those of each graph that has written to the store. */
  readonly derived: ReadonlySet<DerivedPlaces>
  readonly reporter: Reporter
  /** `setOptions` may replace it. */
  savedPart: SavedPart
  /** Whether the store has been seen to change its objects in place. */
  changesInPlace: boolean
}
