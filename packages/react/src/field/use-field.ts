import { isEqual, REMOVE, type Path, type ValueAt } from '@bough/core'
import {
  expectOptions,
  fail,
  isDevelopment,
  isMatch,
  lookup,
  orUndefined,
  printPath,
  type NullablePath,
} from '@bough/core/internal'
import type { Slice, WritableSource } from '@bough/store'
import { commit, findInitial, resetField, watchResets, type Place } from '@bough/store/internal'
import { useCallback, useDebugValue, useEffect, useId, useState } from 'react'
import { describePlace } from '../debug-values'
import { usePlaceToWrite } from '../use-place'
import { useValueAt } from '../use-value'
import { checkboxOfProps, checkboxProps, radioProps, selectProps } from './choice-inputs'
import type {
  CommonProps,
  Field,
  FieldOptions,
  GivenOptions,
  OptionName,
  SelectCheck,
} from './field-types'
import { cancelResetByComponent, watchForms } from './form-events'
import { useSchemaVerdict } from './use-schema-verdict'
import { useTextInputs } from './use-text-inputs'

/**
 * Binds an input, or any form component, to a path, with validation and ARIA attributes.
 *
 * @example
 * const age = useField(useAppStore, 'user.age', { schema: z.number().min(0) })
 * return <><input {...age.number} /><p {...age.errorProps}>{age.error}</p></>
 */
export function useField<T, Written, Current, Names extends OptionName = never, Present = Written>(
  source: Slice<T, Written, Current, Present>,
  options?: GivenOptions<T, Names>,
): Field<T, T, Written> & SelectCheck<Written, Names>
export function useField<T, Names extends OptionName = never>(
  source: WritableSource<T>,
  options?: GivenOptions<T, Names>,
): Field<T> & SelectCheck<T, Names>
export function useField<T, const P extends NullablePath, Names extends OptionName = never>(
  source: WritableSource<T>,
  path: Path<T, P, 'write'>,
  options?: GivenOptions<ValueAt<T, P, 'write'>, Names>,
): Field<ValueAt<T, P>, ValueAt<T, P, 'write'>> &
  SelectCheck<ValueAt<T, P, 'write'>, Names, ValueAt<NonNullable<T>, P, 'update' | 'write'>>
export function useField(
  source: unknown,
  pathOrOptions?: unknown,
  optionsAfterPath?: unknown,
): unknown {
  // A path is never a plain object, so a plain object in its position holds the options.
  const isPathOmitted = isMatch(pathOrOptions)
  const path = isPathOmitted ? undefined : (pathOrOptions as NullablePath)
  const givenOptions = isPathOmitted ? pathOrOptions : optionsAfterPath
  const place = usePlaceToWrite(source, path)
  useDebugValue(place, describePlace)
  const options = (givenOptions ?? {}) as FieldOptions<unknown>
  return useFieldAt(place, expectOptions(options, ['schema', 'empty', 'choices', 'locale']))
}

function useFieldAt(place: Place, options: FieldOptions<unknown>): Field<unknown> {
  if (options.empty === REMOVE) expectNoArrayItem(place)
  const value = useValueAt(place)
  const id = useId()
  const [touchedPlace, setTouchedPlace] = useState<Place>()
  const write = useCallback((next: unknown) => commit(place, 'set', next), [place])
  const textInputs = useTextInputs({ place, value, options, set: write })
  const { forgetText } = textInputs
  const verdict = useSchemaVerdict(options.schema, value, place.path)
  const error = textInputs.error ?? verdict.message

  const set = useCallback(
    (next: unknown) => {
      if (cancelResetByComponent()) return
      write(next)
      forgetText()
    },
    [write, forgetText],
  )
  const reset = useCallback(() => resetField(place), [place])
  useEffect(() => watchForms(), [])
  useEffect(
    () =>
      watchResets(place, () => {
        forgetText()
        setTouchedPlace(undefined)
      }),
    [place, forgetText],
  )

  const common: CommonProps = {
    name: printPath(place.path),
    'aria-invalid': error === undefined ? undefined : true,
    'aria-describedby': error === undefined ? undefined : id,
    onBlur() {
      setTouchedPlace(place)
      textInputs.onBlur()
    },
  }
  const binding = { place, value, set, common }
  const startingValue = orUndefined(findInitial(place))
  return {
    value,
    error,
    validating: verdict.isPending,
    dirty: !isEqual(value, startingValue),
    touched: touchedPlace === place,
    errorProps: { id, role: 'alert' },
    text: { ...common, ...textInputs.text },
    number: { ...common, ...textInputs.number },
    checkbox: checkboxProps(binding),
    select: selectProps(binding, options),
    // Radios are a group only if they have a name, and the root of a store has none.
    radio: (choice) => ({ ...radioProps(binding, choice), name: common.name || id }),
    checkboxOf: (item) => checkboxOfProps(binding, item),
    set,
    reset,
  }
}

/** The next item would take the place of a removed one, and the next keystroke would overwrite it. */
function expectNoArrayItem({ store, path }: Place): void {
  if (path.length === 0 || !Array.isArray(lookup(store.getState(), path.slice(0, -1)))) return
  fail(
    'INVALID_ARGUMENT',
    path,
    'The option empty cannot be REMOVE for an item of an array',
    isDevelopment() && 'Give it a value such as `null`, and remove the item with a button',
  )
}
