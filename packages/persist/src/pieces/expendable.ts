// Over its quota, Chromium accepts only a transaction that does nothing but delete. So a save that deletes
// chats to make room is refused like any other, unless some of its deletions go ahead of it. This picks them.
//
// What must stay true: the save itself may never follow, so nothing goes ahead that the new state still has
// a part of. That rules out a run of items, and the old version of a long text that was edited.
import { REFERENCE } from './stored-piece'

/** Chromium gives a value of this length a file. Deleting a shorter one takes room, and frees none for a while. */
const OWN_FILE = 65_536
/** Texts are compared in stretches of this many characters. */
const STRETCH = 32
/** Two photos from one camera start alike, and are no versions of each other. */
const FILE_HEADER = /^[!-~]{1024}/

/**
 * The numbers of those dropped pieces that may be deleted before `written` is stored, or `undefined` if that
 * is not worth it. `fileBytes` is the size of the files that go with them.
 */
export function findExpendable(
  dropped: ReadonlyMap<number, unknown>,
  written: string,
  fileBytes: number,
): number[] | undefined {
  const stretches = new Set<string>()
  for (let at = 0; at < written.length; at += STRETCH)
    stretches.add(written.slice(at, at + STRETCH))

  const numbers: number[] = []
  let freed = fileBytes
  for (const [number, text] of dropped) {
    if (typeof text !== 'string' || text.length < OWN_FILE || text.search(REFERENCE) >= 0) continue
    if (hasAnyOf(stretches, text.replace(FILE_HEADER, ''))) continue
    numbers.push(number)
    freed += text.length
  }
  // A character may take two bytes.
  return freed > 2 * written.length ? numbers : undefined
}

function hasAnyOf(stretches: ReadonlySet<string>, text: string): boolean {
  for (let at = 0; at + STRETCH <= text.length; at++) {
    if (stretches.has(text.slice(at, at + STRETCH))) return true
  }
  return false
}
