import { fold } from '../../shared/fold'
import type { Countries } from './countries'

/** The codes of the countries with the text in their name, code or capital. */
export function searchCountries(countries: Countries, text: string): string[] {
  const wanted = fold(text)
  return Object.entries(countries)
    .filter(([code, { name, capital }]) =>
      [code, name.common, ...capital].some((word) => fold(word).includes(wanted)),
    )
    .map(([code]) => code)
}
