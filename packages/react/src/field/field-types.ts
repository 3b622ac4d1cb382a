import type { REMOVE, StandardSchema } from '@bough/core'

/**
 * Options of `useField`.
 *
 * @example
 * const options: FieldOptions<number | null> = { schema: z.number().min(0).nullable(), empty: null }
 */
export interface FieldOptions<Written> {
  /** Any Standard Schema. It sets `error`, and neither blocks nor changes what is stored. */
  readonly schema?: StandardSchema | undefined
  /** What a cleared input stores. Without it, text stores `''` and a number keeps its last value. */
  readonly empty?: Written | typeof REMOVE
  /** The values of a select, for when they are not strings. Each option's value is `String(choice)`. */
  readonly choices?: readonly Choice<Written>[] | undefined
}

type Choice<Written> = Written extends readonly (infer Item)[] ? Item : Written

export interface CommonProps {
  readonly name: string
  readonly onBlur: () => void
  readonly 'aria-invalid': true | undefined
  readonly 'aria-describedby': string | undefined
}

export interface TextProps extends CommonProps {
  readonly value: string
  readonly onChange: (event: { target: { value: string } }) => void
  readonly onCompositionStart: () => void
  readonly onCompositionEnd: (event: { currentTarget: { value: string } }) => void
}

export interface NumberProps extends TextProps {
  readonly type: 'text'
  readonly inputMode: 'decimal'
}

export interface CheckboxProps extends CommonProps {
  readonly type: 'checkbox'
  readonly checked: boolean
  readonly onChange: (event: { target: { checked: boolean } }) => void
}

export interface SelectProps extends CommonProps {
  readonly value: string | readonly string[]
  readonly multiple: boolean
  readonly onChange: (event: {
    target: { value: string; selectedOptions: ArrayLike<{ value: string }> }
  }) => void
}

/** `Props` if an input that writes `Input` suits the place. Otherwise it cannot be spread. */
type Suiting<Input, Written, Props> = [Input] extends [Written]
  ? Props
  : 'not for this type of value'

/**
 * What `useField` returns. Spread one of `text`, `number`, `checkbox` and `select` on an input.
 *
 * @example
 * const Message = ({ field }: { field: Field<string> }) => <p {...field.errorProps}>{field.error}</p>
 */
export interface Field<T, Written = T> {
  /** The value in the store. */
  readonly value: T
  /** The first message of the schema, or why the text is no number. */
  readonly error: string | undefined
  /** Whether the value differs from the store's initial one. */
  readonly dirty: boolean
  /** Whether the input has lost focus at least once. */
  readonly touched: boolean
  /** For the element that shows `error`, which the input's `aria-describedby` points at. */
  readonly errorProps: { readonly id: string; readonly role: 'alert' }
  /** For a text `input` or a `textarea`. */
  readonly text: Suiting<string, Written, TextProps>
  /** For an `input` that holds a number. */
  readonly number: Suiting<number, Written, NumberProps>
  /** For a checkbox `input`. */
  readonly checkbox: Suiting<boolean, Written, CheckboxProps>
  /** For a `select`, which is multiple if the value is an array. */
  readonly select: SelectProps
}
