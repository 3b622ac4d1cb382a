// In WebKit, a Blob that was loaded from IndexedDB can no longer be read once its record is deleted. An undo
// step or another tab may still have that Blob. So there a file that the state has lost is kept for a while,
// as a spare. The other engines keep its bytes for as long as any page has it.

/** By id, the time at which each file left the state. */
export type SpareFiles = Readonly<Record<string, number>>

/** For how many ms a spare is kept for the sake of other tabs. */
const LIFETIME = 24 * 60 * 60_000

export function losesDeletedFiles(): boolean {
  // Chromium calls itself AppleWebKit/537.
  return globalThis.navigator?.userAgent?.includes('AppleWebKit/6')
}

/** Which of the stored files that are no longer in the state have to stay, if any. */
export function chooseSpares(
  unused: readonly string[],
  earlier: SpareFiles = {},
): SpareFiles | undefined {
  if (!losesDeletedFiles() || unused.length === 0) return undefined
  const now = Date.now()
  // This page's own undo steps last for as long as it does.
  const oldest = Math.min(now - LIFETIME, performance.timeOrigin)
  const times = unused.map((id) => [id, earlier[id] ?? now] as const)
  return Object.fromEntries(times.filter(([, time]) => time > oldest))
}
