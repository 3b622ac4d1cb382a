/** A contender too slow for every round still runs in this many. */
const FEWEST_ROUNDS = 7

/** A step that takes longer than this is timed only once. */
const LONGEST_REPEATED_MS = 5000

/**
 * Times the named contenders of a row. All stay alive and take turns in short rounds, one at a
 * time, so that a slow spell of the machine hits them alike. Returns for each `{ name, samples }`,
 * with the milliseconds of a step by round, or `{ name, error }`. `finish(entry)` runs after the
 * last round, while the contender is still alive.
 */
export async function measure(host, row, names, { warmMs, rounds, roundMs }, finish) {
  const entries = names.map((name) => ({ name, samples: [] }))

  async function inTurn(order, action) {
    for (const entry of order) {
      if (entry.error) continue
      try {
        await action(entry)
      } catch (error) {
        entry.error = error.message.split('\n')[0]
      }
    }
  }

  await inTurn(entries, async (entry) => {
    entry.process = await host.open(row)
    entry.ms = await entry.process.call('prepare', row.name, entry.name, warmMs)
  })
  const longestStride = Math.max(1, Math.floor(rounds / FEWEST_ROUNDS))
  for (let round = 0; round < rounds; round++) {
    await inTurn(shuffled(entries), async (entry) => {
      // Every contender runs in the rounds of the longest stride, so any two can be compared.
      if (entry.ms > 2 * roundMs && round % longestStride !== 0) return
      if (entry.ms > LONGEST_REPEATED_MS && round > 0) return
      const count = Math.max(1, Math.round(roundMs / entry.ms))
      entry.ms = entry.samples[round] = await entry.process.call('time', count)
    })
  }
  // Again, now that the code is optimised and the state has been through every round.
  await inTurn(entries, (entry) => entry.process.call('check'))
  await inTurn(entries, finish)
  for (const entry of entries) await entry.process?.close()
  return entries
}

/** Nobody always follows the same neighbour, whose garbage collector may still be at work. */
function shuffled(items) {
  return items
    .map((item) => [Math.random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item)
}
