declare const process: { readonly env: { readonly NODE_ENV?: string } }

/**
 * Guards code that a production bundle leaves out, as in `isDevelopment() && 'Some advice'` or
 * `if (isDevelopment()) check()`. The build spells out the test of `NODE_ENV` beside each call, where
 * bundlers can see it (see `tsdown.config.ts`). So call it in place, and under this name.
 */
export function isDevelopment(): boolean {
  // A bundler replaces `process.env.NODE_ENV` but defines no `process`, so `typeof process` would not do.
  try {
    return process.env.NODE_ENV !== 'production'
  } catch {
    // The code runs with neither a bundler nor Node.
    return false
  }
}
