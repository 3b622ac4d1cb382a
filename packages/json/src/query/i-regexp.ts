import { fail, isDevelopment } from '@bough/core/internal'
import { RE2JS } from 're2js'

// Babel cannot rewrite a pattern that is built from strings, so these use neither named groups nor
// Unicode properties. An older Hermes has neither, and would fail to load the entry.
const SURROGATES = String.raw`\uD800-\uDFFF`
const CATEGORY = String.raw`\\[pP]\{(?:L[lmotu]?|M[cen]?|N[dlo]?|P[c-fios]?|Z[lps]?|S[ckmo]?|C[cfno]?)\}`
const ESCAPE = String.raw`\\[(-+\-.?[-^nrt{-}]`
const CLASS_CHAR = String.raw`(?:[^\-[-\]${SURROGATES}]|${ESCAPE})`

/** One token outside a character class. `^` and `$` pass as anchors, as RFC 9535's suite expects. */
const TOKEN = /* @__PURE__ */ new RegExp(
  String.raw`([*+?]|\{(\d+)(?:,(\d*))?\})|${CATEGORY}|${ESCAPE}|\[\^?|[^\\\]{}${SURROGATES}]`,
  'uy',
)
const CLASS_ITEM = /* @__PURE__ */ new RegExp(
  `${CATEGORY}|(${CLASS_CHAR})(?:-(${CLASS_CHAR}))?|-`,
  'uy',
)

/** A compiled pattern holds its automaton, so far fewer are kept than of other cached things. */
const MAX_PATTERNS = 64
const compiled = /* @__PURE__ */ new Map<string, RE2JS | undefined>()

/** Compiles an I-Regexp (RFC 9485) to run in linear time. Any other pattern gives `undefined`. */
export function compileIRegexp(pattern: string): RE2JS | undefined {
  if (compiled.has(pattern)) return compiled.get(pattern)
  const source = translate(pattern)
  const regexp = source === undefined ? undefined : compile(source)
  if (compiled.size >= MAX_PATTERNS) compiled.clear()
  compiled.set(pattern, regexp)
  return regexp
}

function compile(source: string): RE2JS {
  try {
    return RE2JS.compile(source)
  } catch (cause) {
    // The pattern is valid, so to report no match would be a wrong answer.
    const found = 'A pattern in match() or search() is too large'
    const advice = isDevelopment() && 'Repeat and nest at most 1000 times'
    return fail('TOO_LARGE', [], found, advice, { cause })
  }
}

/** Checks the grammar, since RE2 takes much more, and respells what RE2 would read differently. */
function translate(pattern: string): string | undefined {
  let source = ''
  let openGroups = 0
  let canRepeat = false
  for (let position = 0; position < pattern.length;) {
    const match = matchAt(TOKEN, pattern, position)
    if (!match) return undefined
    const [, quantifier, min, max] = match
    let [token] = match
    if (quantifier && (!canRepeat || (max && Number(max) < Number(min)))) return undefined
    if (token === '(') openGroups++
    if (token === ')' && --openGroups < 0) return undefined
    if (token.startsWith('[')) {
      const end = endOfClass(pattern, position + token.length)
      if (end === undefined) return undefined
      token = pattern.slice(position, end)
    }
    canRepeat = !quantifier && token !== '(' && token !== '|'
    position += token.length
    source += quantifier ? token.replaceAll(/\b0+(?=\d)/g, '') : respell(token)
  }
  return openGroups === 0 ? source : undefined
}

function respell(token: string): string {
  return token === '.' ? String.raw`[^\n\r]` : token === '(' ? '(?:' : token
}

/** The position after the `]` of a valid class whose items begin at `start`. */
function endOfClass(pattern: string, start: number): number | undefined {
  let position = start
  do {
    const match = matchAt(CLASS_ITEM, pattern, position)
    if (!match) return undefined
    const [, low, high] = match
    if (high && codePointOf(high) < codePointOf(low!)) return undefined
    if (match[0] === '-' && position > start && pattern[position + 1] !== ']') return undefined
    position += match[0].length
  } while (pattern[position] !== ']')
  return position + 1
}

function codePointOf(char: string): number {
  const escaped = { '\\n': '\n', '\\r': '\r', '\\t': '\t' }[char] ?? char.replace('\\', '')
  return escaped.codePointAt(0)!
}

/** Runs a sticky RegExp at one position of a text. */
function matchAt(regexp: RegExp, text: string, position: number): RegExpExecArray | null {
  regexp.lastIndex = position
  return regexp.exec(text)
}
