/** The median and the quartiles around it. */
export function quartiles(samples) {
  const sorted = samples.filter(Number.isFinite).sort((a, b) => a - b)
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) => {
    const at = (sorted.length - 1) * share
    const below = sorted[Math.floor(at)]
    return below + (sorted[Math.ceil(at)] - below) * (at % 1)
  })
  return { low, median, high }
}

/** How many times as long `entry` takes as `base`. Dividing round by round cancels slow spells. */
export function ratioOf(entry, base) {
  return quartiles(entry.samples.map((ms, round) => ms / base.samples[round]))
}
