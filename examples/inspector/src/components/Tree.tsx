import { defaultRangeExtractor, useVirtualizer, type Range } from '@tanstack/react-virtual'
import { useValue } from 'bough/react'
import { useCallback, useEffect, useRef } from 'react'
import { useInspector } from '../store'
import { onTreeKey } from '../tree-keys'
import { NoMatches } from './NoMatches'
import { ROW_HEIGHT, TreeRow } from './TreeRow'

export function Tree() {
  // Each row reads its own data, so this renders only for a new count, a new cursor or a scroll.
  const count = useValue(useInspector, 'listing.rows.length')
  const cursor = useValue(useInspector, 'cursor')
  const search = useValue(useInspector, 'listing.search')
  const scroller = useRef<HTMLDivElement>(null)

  // oxlint-disable-next-line react/incompatible-library -- only numbers leave this component
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
    // The selected row stays in the page when it scrolls away, for aria-activedescendant.
    rangeExtractor: useCallback(
      (range: Range) =>
        [...new Set([...defaultRangeExtractor(range), cursor])].sort((a, b) => a - b),
      [cursor],
    ),
  })

  useEffect(() => {
    document.getElementById(`row-${cursor}`)?.scrollIntoView({ block: 'nearest' })
  }, [cursor, search.text])

  if (search.text && search.count === 0)
    return <NoMatches text={search.text} isValid={!search.problem} />
  return (
    <div
      ref={scroller}
      id="tree"
      role="tree"
      aria-label={search.text ? 'Matches' : 'JSON tree'}
      aria-activedescendant={`row-${cursor}`}
      tabIndex={0}
      onKeyDown={onTreeKey}
    >
      <div role="none" style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index }) => (
          <TreeRow key={index} index={index} isSelected={index === cursor} />
        ))}
      </div>
    </div>
  )
}
