import { countries } from 'virtual:city-file'

export const collator = new Intl.Collator('en')

const regions = new Intl.DisplayNames('en', { type: 'region' })
const names = new Map<string, string>()

/** Sorting by country asks for each city's, so the names are remembered. */
export function countryName(code: string): string {
  if (!names.has(code)) names.set(code, regions.of(code) ?? code)
  return names.get(code)!
}

export const COUNTRY_CODES = countries.toSorted((a, b) =>
  collator.compare(countryName(a), countryName(b)),
)

const numbers = new Intl.NumberFormat('en')

export const formatNumber = (number: number) => numbers.format(number)

export const formatCount = (count: number) =>
  `${formatNumber(count)} ${count === 1 ? 'city' : 'cities'}`
