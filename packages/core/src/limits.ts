/** The most levels of nesting that a value or a path may have. */
export const MAX_DEPTH = 2000

/** The most nodes that one call visits. */
export const MAX_NODES = 20_000_000
