// Text and number inputs. Every keystroke is stored at once, and the input normally shows the
// stored value. While that would disturb the typing, it shows the typed text instead.
//
// Text that is no number takes back the whole edit. Otherwise `41,285` would leave 41 in the store.

import { read, type Place } from '@bough/store/internal'
import { useCallback, useEffect, useState } from 'react'
import type { CommonProps, FieldOptions, NumberProps, TextProps } from './field-types'
import { sendsAs } from './form-events'
import { browserNotation, notationOf, readNumber } from './number-text'
import { isInSameItems, takeBack } from './take-back'
import { toText } from './to-text'
import { useNumberText } from './use-number-text'

/** Text that the store cannot hold as it was typed, such as `1.` or `-`. */
interface TypedText {
  readonly place: Place
  readonly text: string
  /** The store's value just after the text was typed. Any other value replaces the text. */
  readonly value: unknown
  /** For a number, the store's state before the first keystroke of this edit, and after the latest. */
  readonly edit?: { readonly start: unknown; readonly latest: unknown }
  /** Why the text is no number. */
  readonly error?: string | undefined
  readonly input?: Input
}

/** An event's target. React Native and some components give one that has only a value. */
type Input = Pick<HTMLInputElement, 'value'> & Partial<Pick<HTMLInputElement, 'setCustomValidity'>>

interface TextInputs {
  /** Why the typed text is no number. */
  readonly error: string | undefined
  /** Shows the stored value again. It is the same function in every render. */
  readonly forgetText: () => void
  readonly onBlur: () => void
  readonly text: Omit<TextProps, keyof CommonProps>
  readonly number: Omit<NumberProps, keyof CommonProps>
}

export function useTextInputs({
  place,
  value,
  options,
  set,
}: {
  place: Place
  value: unknown
  options: FieldOptions<unknown>
  set: (value: unknown) => void
}): TextInputs {
  const notation = options.locale === undefined ? undefined : notationOf(options.locale, place.path)
  const numberText = useNumberText(value, notation)
  const [isComposing, setComposing] = useState(false)
  const [lastTyped, setTyped] = useState<TypedText>()
  const forgetText = useCallback(() => setTyped(undefined), [])
  // The typed text is shown until the store gets another value. Changing the input's text would end
  // an IME composition, so only a store that clears the field may do that.
  const keepsComposing = isComposing && toText(value) !== ''
  const typed =
    lastTyped?.place === place && (keepsComposing || Object.is(lastTyped.value, value))
      ? lastTyped
      : undefined
  // Text that another value has replaced is forgotten. Otherwise it would be shown again if the
  // store went back to the value that it was typed for.
  const replaced = typed ? undefined : lastTyped
  useEffect(() => {
    if (!replaced) return
    // oxlint-disable-next-line react/set-state-in-effect -- Setting it during render would leave React with a stale snapshot of the store.
    setTyped((current) => (current === replaced ? undefined : current))
    // A browser does not report the end of a composition whose text was taken away.
    setComposing(false)
  }, [replaced])

  // The browser refuses to submit a form while one of its inputs has a message.
  const { input, error } = typed ?? {}
  useEffect(() => {
    if (!error) return undefined
    input?.setCustomValidity?.(error)
    return () => input?.setCustomValidity?.('')
  }, [input, error])

  function storeText(text: string, { keepsText }: { keepsText: boolean }) {
    set(text === '' && 'empty' in options ? options.empty : text)
    setTyped(keepsText ? { place, text, value: read(place) } : undefined)
  }

  function storeNumber(target: Input) {
    const { value: text } = target
    const { store } = place
    const ongoing = typed?.edit && isInSameItems(place, typed.edit.latest) ? typed.edit : undefined
    const start = ongoing ? ongoing.start : store.getState()
    const isCleared = text.trim() === '' && 'empty' in options
    const reading = isCleared ? undefined : readNumber(text, notation ?? browserNotation())
    if (!reading) set(options.empty)
    else if (reading.error === undefined) set(reading.number)
    else if (ongoing && !typed?.error) takeBack(place, start)
    const edit = { start, latest: store.getState() }
    setTyped({ place, text, value: read(place), edit, error: reading?.error, input: target })
  }

  const shownText = typed?.text ?? toText(value)
  const shownNumber = typed?.text ?? numberText
  const compositionProps = ({ isNumber }: { isNumber: boolean }) => ({
    onCompositionStart: () => setComposing(true),
    onCompositionEnd({ currentTarget, target }: { currentTarget: object; target?: object }) {
      // A component such as MUI's TextField puts this handler on an element around the input.
      const element = (target ?? currentTarget) as Input
      const { value: text } = element
      setComposing(false)
      // Text that was stored once is not stored again, since that would undo a later write.
      if (isNumber) {
        if (text !== shownNumber) storeNumber(element)
      } else if (text === shownText) forgetText()
      else storeText(text, { keepsText: false })
    },
  })

  return {
    error,
    forgetText,
    onBlur() {
      setComposing(false)
      // Unreadable text stays, with its error, rather than vanish unnoticed.
      setTyped((current) => (current?.error ? current : undefined))
    },
    text: {
      ...compositionProps({ isNumber: false }),
      value: shownText,
      onChange: ({ target }) => storeText(target.value, { keepsText: isComposing }),
    },
    number: {
      ...compositionProps({ isNumber: true }),
      // Unreadable text is sent as it is, so that the receiver can refuse it too.
      ...(!error && shownNumber !== toText(value) && sendsAs(toText(value))),
      type: 'text',
      inputMode: 'decimal',
      value: shownNumber,
      onChange: ({ target }) => storeNumber(target),
    },
  }
}
