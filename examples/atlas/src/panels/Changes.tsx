import { applyPatch, diff, formatPath, getIn } from 'bough'
import { useKeys, useValue } from 'bough/react'
import { computed } from 'bough/store'
import { memo } from 'react'
import { Button } from '../../../shared/focus'
import { ORIGINAL } from '../countries'
import { countries, history } from '../store'
import { useFlash } from '../use-flash'

const MAX_SHOWN = 50

/** `diff` skips whatever the two trees share, so it is cheap enough to run on every keystroke. */
const changes = computed([countries], (edited) => {
  const patches = diff(ORIGINAL, edited)
  // A patch's indexes count on the patches before it, so replay them to find each old value.
  let state = ORIGINAL
  const shown = patches.slice(0, MAX_SHOWN).map((patch) => {
    const before = patch.op === 'add' ? undefined : getIn(state, patch.path)
    state = applyPatch(state, [patch])
    return {
      path: formatPath(patch.path),
      before: JSON.stringify(before),
      after: JSON.stringify(patch.value),
    }
  })
  return { count: patches.length, shown }
})

export function Changes() {
  const count = useValue(changes, 'count')
  const indexes = useKeys(changes, 'shown')
  return (
    <section className="panel" aria-label="Changes" ref={useFlash<HTMLElement>()}>
      <header>
        <h2 className="eyebrow">Changes ({count})</h2>
        <Button
          className="quiet"
          disabled={count === 0}
          onClick={() => history.group(countries.reset)}
        >
          Reset all
        </Button>
      </header>
      {count === 0 ? (
        <p className="empty">No changes yet. Turn on the flash, and edit any field.</p>
      ) : (
        <ol className="changes">
          {indexes.map((index) => (
            <Change key={index} index={index} />
          ))}
        </ol>
      )}
      {count > MAX_SHOWN && <p className="muted">And {count - MAX_SHOWN} more.</p>}
    </section>
  )
}

const Change = memo(function Change({ index }: { index: number }) {
  const change = useValue(changes, ['shown', index])
  return (
    <li ref={useFlash<HTMLLIElement>()}>
      <code>{change?.path}</code>
      {change?.before && <del>{change.before}</del>} {change?.after && <ins>{change.after}</ins>}
    </li>
  )
})
