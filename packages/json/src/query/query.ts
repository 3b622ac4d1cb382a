import type { Entry } from '@bough/core'
import {
  fail,
  isDevelopment,
  isStackOverflow,
  MAX_NODES,
  memoize,
  typeName,
  Walker,
  withinStack,
} from '@bough/core/internal'
import { JSONPathError } from 'json-p3'
import { compileQuery, type Emit, type Stage } from './compile-query'
import { parseQuery } from './parse-query'

// A result's size in machine words: one for each key of a path, and some for each entry.
const ENTRY_SIZE = 8
const MEASURE_FROM = 4_000_000
const MAX_SIZE = 5 * MAX_NODES

const compileCached = /* @__PURE__ */ memoize(compile)

/**
 * Lists what a JSONPath query (RFC 9535) selects, as `{ path, value }` with tuple paths. Order and
 * repeats are those of the RFC: `$[1,0,1]` gives three entries.
 *
 * @example
 * query({ books: [{ price: 8 }, { price: 23 }] }, '$.books[?@.price < 10].price')
 * // => [{ path: ['books', 0, 'price'], value: 8 }]
 */
export function query(state: unknown, jsonPath: string): Entry[] {
  if (typeof jsonPath !== 'string') {
    const advice = isDevelopment() && 'Pass a JSONPath string'
    fail('INVALID_PATH', [], `Cannot parse ${typeName(jsonPath)}`, advice)
  }
  const stage = compileCached(jsonPath)
  const walker = new Walker()
  const entries: Entry[] = []
  let untilMeasure = MEASURE_FROM
  run(stage, state, walker, (value) => {
    entries.push({ path: walker.keys(), value })
    untilMeasure -= ENTRY_SIZE + walker.depth
    if (untilMeasure > 0) return
    untilMeasure = Infinity
    checkResultSize(stage, state)
  })
  return entries
}

function run(stage: Stage, root: unknown, walker: Walker, emit: Emit): void {
  withinStack(() =>
    stage({ root, walker, comparing: new Walker(), fromRoot: new Map() }, root, emit),
  )
}

/** Repeats multiply, as in `$..*..*..*`. So a result that grows large is measured before it is built. */
function checkResultSize(stage: Stage, state: unknown): void {
  let size = 0
  const walker = new Walker()
  run(stage, state, walker, () => {
    size += ENTRY_SIZE + walker.depth
    if (size <= MAX_SIZE) return
    const advice = isDevelopment() && 'Narrow it, or work on a part'
    fail('TOO_LARGE', [], 'The query has too many results', advice)
  })
}

function compile(jsonPath: string): Stage {
  try {
    return compileQuery(parseQuery(jsonPath))
  } catch (cause) {
    // `compileQuery` throws a RangeError for a query that would overflow the stack when it runs.
    if (cause instanceof RangeError || isStackOverflow(cause)) {
      const advice = isDevelopment() && 'Split it up'
      return fail('TOO_DEEP', [], 'The query nests too deeply', advice, { cause })
    }
    if (!(cause instanceof JSONPathError)) throw cause
    const { index } = cause.token
    const found = `Malformed JSONPath ${JSON.stringify(jsonPath)} (position ${index}: ${reasonOf(cause)})`
    const advice = isDevelopment() && "Write it as in $.items[?@.name == 'a'].price"
    return fail('INVALID_PATH', [], found, advice, { cause })
  }
}

/** json-p3's message, without the names that its parser has for tokens. */
function reasonOf({ message, token }: JSONPathError): string {
  // Its lexer leaves a message of its own in such a token, as it does for trailing whitespace.
  if (message.startsWith("unexpected token 'TOKEN_ERROR'")) return token.value
  if (message.startsWith("can't backup") || message.includes("'TOKEN_EOF'"))
    return 'it ends too early'
  if (/^(un)?expected token.* '(TOKEN_\w+|[A-Z_]{3,})'/.test(message))
    return `unexpected '${token.value}'`
  return message.replace(/ \('.{0,9}':\d+\)$/s, '')
}
