// A tab may miss the moment in which an entry was removed, and see only the entry that was made after
// it. The origin tells it so. Tabs on one device share a clock, so their times can be compared.
import { randomId } from '../base/random-id'
import type { Origin } from '../format/envelope'
import { isRecent } from '../storage/announcements'

/** The origin of all entries from before format 2, so that tabs which upgrade one at once agree. */
export const EARLIER_FORMAT: Origin = { id: '', createdAt: 0, clearedAt: 0 }

/** The `clearedAt` of an entry that replaces unreadable text, which no tab must take for a sign-out. */
export const NOT_CLEARED = -1

/** Tabs that create an entry within this many ms of each other may both have found the key empty. */
const CREATION_RACE = 2000

export function createOrigin(clearedAt: number): Origin {
  return { id: randomId(), createdAt: Math.max(Date.now(), clearedAt + 1), clearedAt }
}

/**
 * Whether an entry that is missing may have gone by mistake. It was created just after a sign-out, when a tab
 * may remove the old entry again, not having seen that this one has taken its place.
 */
export function isSpared(origin: Origin | undefined, clearedAt: number): boolean {
  return !!origin && isRecent(origin.clearedAt) && origin.createdAt > clearedAt
}

/**
 * - `same`: a version of the known entry.
 * - `simultaneous`: another tab created it at about the same time.
 * - `successor`: it was created after the known entry had been removed.
 * - `unrelated`: anything else, such as a backup that was put back.
 */
export type Relation = 'same' | 'simultaneous' | 'successor' | 'unrelated'

/** Without `mayRace`, two entries cannot have been created at once. */
export function relate(
  known: Origin | undefined,
  found: Origin | undefined,
  mayRace: boolean,
): Relation {
  if (!known || !found) return 'unrelated'
  if (found.id === known.id) return 'same'
  const age = found.createdAt - known.createdAt
  const isLater = found.clearedAt >= known.createdAt || age > (mayRace ? CREATION_RACE : -1)
  if (isLater) return found.clearedAt === NOT_CLEARED ? 'unrelated' : 'successor'
  const isAsOld = found.createdAt > known.clearedAt && age >= -CREATION_RACE
  return mayRace && isAsOld ? 'simultaneous' : 'unrelated'
}
