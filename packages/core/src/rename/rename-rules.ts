import { fail } from '../base/bough-error'
import { isDevelopment } from '../base/development'
import { isRegExp } from '../container/built-ins'
import { compileGlob, type Glob } from '../pattern/glob'

/**
 * A glob or RegExp, and its replacement. `$1`, `$2` and so on are the wildcards or groups. A string
 * here is a glob.
 *
 * @example
 * const rules: RenameRule[] = [['SOLID-WHITE*', 'white$1'], [/^x_/, '']]
 */
export type RenameRule = readonly [match: string | Glob | RegExp, replacement: string]

type Apply = (key: string) => string | undefined

/** Makes a renamer in which the first rule that fits wins. */
export function compileRules(rules: readonly RenameRule[]): Apply {
  const compiled = rules.map(compileRule)
  return (key) => {
    for (const apply of compiled) {
      const name = apply(key)
      if (name !== undefined) return name
    }
    return undefined
  }
}

function compileRule(rule: RenameRule, index: number): Apply {
  if (!Array.isArray(rule) || typeof rule[1] !== 'string') {
    const advice = isDevelopment() && 'Write [glob or RegExp, replacement]'
    fail('INVALID_ARGUMENT', [], `Rule ${index} is malformed`, advice)
  }
  const [match, replacement] = rule
  if (isRegExp(match)) {
    // Our own copy, since replacing moves lastIndex.
    const pattern = new RegExp(match)
    return (key) => {
      pattern.lastIndex = 0
      return key.search(pattern) < 0 ? undefined : key.replace(pattern, replacement)
    }
  }
  const capture = compileGlob(typeof match === 'function' ? match.source : match)
  return (key) => {
    const captures = capture(key)
    return (
      captures &&
      replacement.replace(/\$([$&]|[1-9])/g, (token, name: string) => {
        if (name === '$') return name
        return name === '&' ? key : (captures[Number(name) - 1] ?? token)
      })
    )
  }
}
