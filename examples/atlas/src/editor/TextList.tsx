import type { Slice } from 'bough/store'
import { flushSync } from 'react-dom'
import type { ZodType } from 'zod'
import { Button, useKeptFocus } from '../../../shared/focus'
import { history } from '../store'
import { useFlash } from '../use-flash'
import { TextCell } from './cells'
import { useRowKeys } from './use-row-keys'

interface Props {
  title: string
  /** What one item is called. */
  noun: string
  list: Slice<string[] | undefined, string[]>
  schema: ZodType
}

/** An array of strings. Typing in an item does not render the list, since its keys stay the same. */
export function TextList({ title, noun, list, schema }: Props) {
  const keys = useRowKeys(list)
  const ref = useFlash<HTMLFieldSetElement>()
  const keptFocus = useKeptFocus(() => ref.current)

  /** Makes a write an undo step of its own, and keeps the keyboard's focus in the list. */
  function change(write: () => void, focusIndex: number) {
    flushSync(() => history.group(write))
    ref.current?.querySelectorAll<HTMLElement>('input, .add')[focusIndex]?.focus()
  }
  const add = () => change(() => list.append(''), keys.length)
  const moveUp = (index: number) => change(() => list.move(index, index - 1), index - 1)
  const remove = (index: number) => change(list.item(index).remove, index)

  return (
    <fieldset className="list" ref={ref} tabIndex={-1} {...keptFocus}>
      <legend className="eyebrow">{title}</legend>
      {keys.map((key, index) => {
        const label = `${noun} ${index + 1}`
        return (
          <div key={key} className="row">
            <TextCell label={label} slice={list.item(index)} schema={schema} />
            <Button
              className="quiet"
              aria-label={`Move ${label} up`}
              disabled={index === 0}
              onClick={() => moveUp(index)}
            >
              ↑
            </Button>
            <button
              className="quiet"
              aria-label={`Remove ${label}`}
              // The second half of a double click would land on the next row's button.
              onClick={({ detail }) => detail < 2 && remove(index)}
            >
              ×
            </button>
          </div>
        )
      })}
      {keys.length === 0 && <p className="muted">None.</p>}
      <button className="add quiet" onClick={add}>
        + Add {noun}
      </button>
    </fieldset>
  )
}
