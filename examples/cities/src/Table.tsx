import { defaultRangeExtractor, useVirtualizer, type Range } from '@tanstack/react-virtual'
import { useValue } from 'bough/react'
import { useCallback, useLayoutEffect, useMemo, useRef, useState, type KeyboardEvent } from 'react'
import { flushSync } from 'react-dom'
import { useKeptFocus } from '../../shared/focus'
import { sortBy } from './actions'
import { Cells } from './Cells'
import { page, type Column } from './store'
import { useStill } from './use-still'
import { groupOf } from './views'

const ROW_HEIGHT = 36
const ROWS_BY_KEY: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10 }
const NONE: readonly number[] = []

export function Table() {
  const country = useValue(page, 'country')
  const search = useValue(page, 'search')
  const sort = useValue(page, 'sort')
  const ids = useValue(groupOf(country), 'keys') ?? NONE
  return (
    <div className="table" role="grid" aria-label="Cities" aria-rowcount={ids.length + 1}>
      <div className="row head" role="row" aria-rowindex={1}>
        <span role="columnheader" aria-label="Selected" />
        <Heading column="name" title="Name" />
        <Heading column="country" title="Country" />
        <Heading column="population" title="Population" />
      </div>
      {/* Another list starts at its top. */}
      <Rows key={JSON.stringify([country, search, sort])} ids={ids} />
    </div>
  )
}

function Heading({ column, title }: { column: Column; title: string }) {
  const sort = useValue(page, 'sort')
  const direction = sort.isDescending ? 'descending' : 'ascending'
  return (
    <span role="columnheader" aria-sort={sort.column === column ? direction : 'none'}>
      <button className="quiet" onClick={() => sortBy(column)}>
        {title}
      </button>
    </span>
  )
}

/** Only the current row is in the Tab order. It stays mounted wherever it is, so that it keeps the focus. */
function Rows(props: { ids: readonly number[] }) {
  const ids = useStill(props.ids)
  const scroller = useRef<HTMLDivElement>(null)
  const [visited, setVisited] = useState({ id: ids[0], index: 0 })
  const current = useMemo(() => {
    const index = ids.indexOf(visited.id!)
    // A row that has left the list hands over to the one in its place.
    return index >= 0 ? index : Math.min(visited.index, ids.length - 1)
  }, [ids, visited])
  const visit = (index: number) => setVisited({ id: ids[index], index })
  const cellAt = (index: number, name: string) =>
    scroller.current?.querySelector<HTMLElement>(`[data-id="${ids[index]}"] [name="${name}"]`)
  const keptFocus = useKeptFocus(() => cellAt(current, 'selected') ?? scroller.current)
  const rangeExtractor = useCallback(
    (range: Range) =>
      [...new Set([...defaultRangeExtractor(range), current])].sort((a, b) => a - b),
    [current],
  )
  // oxlint-disable-next-line react/incompatible-library -- only numbers leave this component
  const virtualizer = useVirtualizer({
    count: ids.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
    rangeExtractor,
  })

  // An edit may sort the row far away, and the table follows it.
  useLayoutEffect(() => {
    if (scroller.current?.contains(document.activeElement)) virtualizer.scrollToIndex(current)
  }, [current, virtualizer])

  function moveByKey(event: KeyboardEvent) {
    const rows = ROWS_BY_KEY[event.key]
    if (!rows || event.altKey || event.nativeEvent.isComposing) return
    event.preventDefault()
    const index = Math.min(Math.max(current + rows, 0), ids.length - 1)
    flushSync(() => visit(index))
    cellAt(index, (event.target as HTMLInputElement).name)?.focus()
  }

  return (
    <div
      className="rows"
      role="rowgroup"
      ref={scroller}
      tabIndex={-1}
      onKeyDown={moveByKey}
      {...keptFocus}
    >
      {ids.length === 0 && <p className="empty">No city fits.</p>}
      <div style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <div
            key={ids[index]}
            className="row"
            role="row"
            aria-rowindex={index + 2}
            data-id={ids[index]}
            style={{ top: start, height: ROW_HEIGHT }}
            onFocus={() => visit(index)}
          >
            <Cells id={ids[index]!} isCurrent={index === current} />
          </div>
        ))}
      </div>
    </div>
  )
}
