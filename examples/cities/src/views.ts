import { computed, viewOf, type Source, type View } from 'bough/store'
import { fold } from '../../shared/fold'
import { collator, countryName } from './format'
import { cities, page } from './store'

const searchText = computed(page.at('search'), fold)

/** An edit runs these functions on one city. A new search or order runs them on all. */
export const found = viewOf([cities, searchText, page.at('sort')], {
  where: (city, text) => text === '' || fold(city.name).includes(text),
  sortBy: (city, _text, { column }) =>
    column === 'country' ? countryName(city.country) : city[column],
  compare: (a, b) => (typeof a === 'number' ? a - Number(b) : collator.compare(a, String(b))),
  descending: (_text, sort) => sort.isDescending,
  groupBy: (city) => city.country,
  sum: { population: (city) => city.population },
})

/** The cities that were found in one country, or with `null` in all. */
export function groupOf(code: string | null): Source<View<number, 'population'> | undefined> {
  return code === null ? found : found.at(['groups', code])
}

/** The groups of a view are a collection too. */
export const countries = viewOf(found.at('groups'), {
  sortBy: (group) => group.sums.population,
  descending: true,
})

/** The selection is the collection here, so that ticking a box does not go through all cities. */
export const selection = viewOf([page.at('selected'), cities], {
  // Undo or another tab may have removed a selected city.
  where: (id, all) => all.has(id),
  sum: { population: (id, all) => all.get(id)!.population },
})
