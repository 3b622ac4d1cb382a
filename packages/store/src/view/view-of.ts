import {
  expectFunction,
  expectOptions,
  fail,
  isDevelopment,
  isSameList,
  kindOf,
  OBJECT,
  toKeyOf,
  typeName,
  type ItemOf,
} from '@bough/core/internal'
import { computedSlice } from '../select/computed'
import { placesOf } from '../source/place'
import type { AnySource, ReadonlySlice, Source } from '../source/source-types'
import { Listing } from './listing'
import { Members, type AnyView } from './members'
import type { AnySortKey, InputsOf, ViewBy, ViewFor, ViewKey, ViewOptions } from './view-types'

/**
 * A read-only slice with the keys of a collection's items, filtered, sorted, grouped and summed. After an
 * edit, the functions run on the changed items alone. The values of any further sources are passed to
 * each function, and a change to one of them recomputes the view.
 *
 * @example
 * const open = viewOf([sliceOf(store, 'tasks'), sliceOf(store, 'search')], {
 *   where: (task, search) => !task.done && task.title.includes(search),
 *   sortBy: (task) => task.due,
 *   sum: { points: (task) => task.points },
 * })
 * const ids = useValue(open, 'keys')
 */
export function viewOf<
  Collection extends object | null | undefined,
  const Others extends readonly AnySource[] = [],
  By extends ViewBy<ItemOf<Collection>> = ViewBy<ItemOf<Collection>>,
  SortKey extends AnySortKey = ItemOf<Collection>,
  Group = never,
  SumName extends string = never,
>(
  sources: Source<Collection> | readonly [Source<Collection>, ...Others],
  options?: ViewOptions<ItemOf<Collection>, InputsOf<Others>, By, SortKey, Group, SumName>,
): ReadonlySlice<ViewFor<ViewKey<Collection, ItemOf<Collection>, By>, Group, SumName>>
export function viewOf(sources: unknown, given?: object): unknown {
  const places = placesOf(sources)
  if (!places[0]) {
    const advice = isDevelopment() && 'Put the slice of the collection first in it'
    fail('INVALID_ARGUMENT', [], 'The list of sources is empty', advice)
  }
  const { path } = places[0]
  const options = checkOptions(given)
  const by = options.by === undefined ? undefined : toKeyOf(options.by, path)
  let known: { listing: Listing; members: Members } | undefined
  let view: AnyView | undefined

  function update(collection: unknown, ...inputs: unknown[]): AnyView {
    const listing = known?.listing ?? new Listing(by, path)
    let members = known?.members
    // If a function throws, both are left half updated, and the next read has to start afresh.
    known = undefined

    const { changed, isReordered } = listing.follow(collection)
    if (members && isSameList(members.inputs, inputs)) {
      view = members.update(changed, isReordered)
    } else {
      members = new Members(options, inputs, view)
      view = members.fill(listing.entries())
    }
    known = { listing, members }
    return view
  }
  return computedSlice(places, update, Object.is)
}

function checkOptions(given: ViewOptions | undefined): ViewOptions {
  const options = {
    ...expectOptions(given, ['by', 'where', 'sortBy', 'compare', 'descending', 'groupBy', 'sum']),
  }
  const { where, sortBy, compare, groupBy, descending, sum = {} } = options
  if (kindOf(sum) !== OBJECT) {
    const found = `Expected an object of functions, but got ${typeName(sum)}`
    const advice =
      isDevelopment() && 'Name each one, as in `{ where: isOpen, sum: { points: pointsOf } }`'
    fail('INVALID_ARGUMENT', [], found, advice)
  }
  for (const [name, callback] of Object.entries({ where, sortBy, groupBy })) {
    if (callback !== undefined) expectFunction(callback, [name])
  }
  for (const callback of [compare].flat()) {
    if (callback !== undefined) expectFunction(callback, ['compare'])
  }
  for (const [name, callback] of Object.entries(sum)) expectFunction(callback, ['sum', name])
  const areFlags = [descending].flat().every((flag = false) => typeof flag === 'boolean')
  if (!areFlags) expectFunction(descending, ['descending'])
  return options
}
