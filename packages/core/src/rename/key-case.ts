import { memoize } from '../base/memoize'

/** A name: an optional prefix, then words that start with a letter. Anything else is data. */
const NAME = /^([_\-$@]*)(\p{L}[\p{L}\p{M}\p{N}_\- ]*)$/u
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i
const SEPARATORS = '_- '
/** The fast path for a record that has more distinct keys than the cache holds. */
const LOWERCASE_SNAKE = /^[a-z][a-z\d]*(?:_[a-z\d]+)*$/
/** V8 interns the parts when a key is split by a string, which takes four times as long. */
const UNDERSCORE = /_/
const SEPARATOR_RUN = /([_\- ]+)/
/** A doubled separator joins two names, as in `created_at__gte` or `card--active`, and is kept. */
const DOUBLED = /__|--/
/** Before a capital: after a non-capital, or where an acronym ends, but not in `IDs`. */
const HUMP = /([^\p{Lu}_\- ])(?=\p{Lu})|(\p{Lu})(?=\p{Lu}(?!s(?!\p{Ll}))\p{Ll})/gu

/** Makes a cached converter from a way of joining a key's lowercase words. */
export function keyCase(join: (words: string[]) => string): (key: string) => string {
  return memoize((key) => {
    if (LOWERCASE_SNAKE.test(key)) return join(key.split(UNDERSCORE))
    const [, prefix, body] = NAME.exec(key) ?? []
    if (!body || UUID.test(key)) return key
    let end = body.length
    while (SEPARATORS.includes(body[end - 1]!)) end--
    // `split` keeps what it captures, so the parts at odd positions are the separators.
    const parts = body.slice(0, end).split(SEPARATOR_RUN)
    let name = prefix!
    let words: string[] = []
    parts.forEach((part, index) => {
      if (index % 2 === 0) {
        for (const word of part.replace(HUMP, '$1$2_').split(UNDERSCORE))
          words.push(word.toLowerCase())
      } else if (DOUBLED.test(part)) {
        name += join(words) + part
        words = []
      }
    })
    return name + join(words) + body.slice(end)
  })
}

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1)
}
