import { memo } from 'react'
import { INDEXES, type Engine } from './engines'

const SHADES = 5

export const Grid = memo(function Grid({ engine }: { engine: Engine }) {
  return (
    <div className="grid" role="img" aria-label="10,000 cells that change shade when written to">
      {INDEXES.map((row) => (
        <div key={row}>
          {INDEXES.map((column) => (
            <Cell key={column} engine={engine} row={row} column={column} />
          ))}
        </div>
      ))}
    </div>
  )
})

function Cell({ engine, row, column }: { engine: Engine; row: number; column: number }) {
  const count = engine.useCell(row, column) ?? 0
  return <i className={`shade-${count % SHADES}`} />
}
