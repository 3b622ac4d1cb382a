/**
 * Return it from any updater, or put it in a merge patch, to delete that place.
 *
 * @example
 * updateIn({ a: 1, b: 2 }, 'a', () => REMOVE) // => { b: 2 }
 */
export const REMOVE: unique symbol = /* @__PURE__ */ Symbol.for('bough.remove')
