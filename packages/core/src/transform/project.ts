import { fail, typeName } from '../base/bough-error'
import { isDevelopment } from '../base/development'
import { orUndefined } from '../base/remove-marker'
import type { AnyPath } from '../base/segment'
import { kindOf, OBJECT } from '../container/kind'
import { putField } from '../container/put'
import { ownKeys, type Fields } from '../container/read'
import { lookup } from '../path/lookup'
import { toSegments } from '../path/to-segments'
import type { EachPath, Projected } from './pick-types'

/**
 * Reads several paths into a record with names of your choice.
 *
 * @example
 * project({ user: { name: 'a' }, tags: ['x'] }, { name: 'user.name', tag: 'tags[0]' })
 * // => { name: 'a', tag: 'x' }
 */
export function project<T, const Paths extends { readonly [name: string]: AnyPath }>(
  state: T,
  paths: EachPath<T, Paths>,
): Projected<T, Paths>
export function project(state: unknown, paths: { readonly [name: string]: AnyPath }): unknown {
  if (kindOf(paths) !== OBJECT) {
    const advice = isDevelopment() && 'Pass a record of paths'
    fail('INVALID_ARGUMENT', [], `Cannot project by ${typeName(paths)}`, advice)
  }
  const record: Fields = {}
  for (const name of ownKeys(paths)) {
    putField(record, name, orUndefined(lookup(state, toSegments((paths as Fields)[name]))))
  }
  return record
}
