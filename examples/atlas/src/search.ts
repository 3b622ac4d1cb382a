import type { Countries } from './countries'

/** Without case and accents, so that "aland" finds Åland. */
const simplify = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

/** The codes of the countries with the text in their name, code or capital. */
export function searchCountries(countries: Countries, text: string): string[] {
  const wanted = simplify(text.trim())
  return Object.entries(countries)
    .filter(([code, { name, capital }]) =>
      [code, name.common, ...capital].some((word) => simplify(word).includes(wanted)),
    )
    .map(([code]) => code)
}
