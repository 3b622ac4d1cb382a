import { useKeys } from 'bough/react'
import { sliceOf, type WritableSource } from 'bough/store'
import { useFlash } from '../use-flash'
import { TextCell } from './cells'
import { schemas } from './schemas'

type Column = 'common' | 'official' | 'name' | 'symbol'

interface Props {
  title: string
  table: WritableSource<Record<string, { [C in Column]?: string }> | undefined>
  columns: Column[]
}

/** A record of records, such as `{ fra: { common, official } }`, with a row for each key. */
export function TextTable({ title, table, columns }: Props) {
  const keys = useKeys(table)
  return (
    <fieldset className="table" ref={useFlash<HTMLFieldSetElement>()}>
      <legend className="eyebrow">{title}</legend>
      {keys.map((key) => (
        <div key={key} className="row">
          <code>{key}</code>
          {columns.map((column) => (
            <TextCell
              key={column}
              label={`${key} ${column}`}
              slice={sliceOf(table, [key, column])}
              schema={schemas.required}
            />
          ))}
        </div>
      ))}
      {keys.length === 0 && <p className="muted">None.</p>}
    </fieldset>
  )
}
