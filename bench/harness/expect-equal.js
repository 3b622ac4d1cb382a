/** Throws unless two values are the same JSON. Key order does not count: rivals differ in it. */
export function expectEqual(actual, expected, path = 'result') {
  if (actual === expected) return
  const areAlike = isObject(actual) && isObject(expected)
  if (!areAlike || Array.isArray(actual) !== Array.isArray(expected)) {
    throw new Error(`Wrong ${path}: ${show(actual)} instead of ${show(expected)}`)
  }
  for (const key of new Set([...Object.keys(actual), ...Object.keys(expected)])) {
    expectEqual(actual[key], expected[key], `${path}.${key}`)
  }
}

const isObject = (value) => typeof value === 'object' && value !== null
const show = (value) => String(JSON.stringify(value)).slice(0, 60)
