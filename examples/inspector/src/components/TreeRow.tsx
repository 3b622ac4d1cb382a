import { useValue } from 'bough/react'
import { memo } from 'react'
import { select, setOpen } from '../actions'
import { focus } from '../focus'
import { useInspector } from '../store'

export const ROW_HEIGHT = 28

interface Props {
  index: number
  isSelected: boolean
}

export const TreeRow = memo(function TreeRow({ index, isSelected }: Props) {
  const row = useValue(useInspector, ['listing', 'rows', index])
  if (!row) return null
  const toggle = () => row.isOpen !== undefined && setOpen(row.id, !row.isOpen)

  return (
    <div
      id={`row-${index}`}
      role="treeitem"
      aria-level={row.level}
      aria-posinset={row.position}
      aria-setsize={row.siblings}
      aria-expanded={row.isOpen}
      aria-selected={isSelected}
      className={row.kind}
      style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT }}
      onClick={() => {
        if (!select(index)) return
        // The first click on an open row only selects it, so that it can be edited while in view.
        if (isSelected || !row.isOpen || !row.path) toggle()
      }}
      onDoubleClick={() => row.isOpen === undefined && focus('value')}
    >
      <span className="indent" style={{ width: (row.level - 1) * 16 }} />
      <span
        className="twisty"
        onClick={(event) => {
          event.stopPropagation()
          if (select(index)) toggle()
        }}
      />
      <span className="label">{row.label}</span> <span className="summary">{row.summary}</span>
    </div>
  )
})
