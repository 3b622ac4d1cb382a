import type { History } from '@bough/store'
import { useDebugValue, useMemo, useSyncExternalStore } from 'react'

type Status = Pick<History, 'canUndo' | 'canRedo' | 'steps' | 'position'>
type Controls = Status & Pick<History, 'undo' | 'redo' | 'go'>

/** A server renders the initial state, in which there is nothing to undo or redo. */
const NO_STEPS: Status = { canUndo: false, canRedo: false, steps: [], position: 0 }

/**
 * Undo and redo for buttons, and for a list of steps. The component renders when `canUndo` or `canRedo`
 * changes. Once it has read `steps` or `position`, it renders when those change too.
 *
 * @example
 * const { undo, canUndo } = useHistory(history)
 * return <button onClick={undo} disabled={!canUndo}>Undo</button>
 */
export function useHistory(
  history: History,
): Pick<History, 'undo' | 'redo' | 'go' | 'canUndo' | 'canRedo' | 'steps' | 'position'> {
  const { getSnapshot, getServerSnapshot } = useMemo(() => createSnapshots(history), [history])
  // The getter is new at each render, for the reason that `useValueAt` gives.
  const controls = useSyncExternalStore(history.subscribe, () => getSnapshot(), getServerSnapshot)
  useDebugValue({ canUndo: controls.canUndo, canRedo: controls.canRedo })
  return controls
}

function createSnapshots(history: History) {
  const { undo, redo, go } = history
  let showsSteps = false

  /** The steps are read late, since a component may start to show them long after its last snapshot. */
  function controlsFor(status: Status): Controls {
    return {
      undo,
      redo,
      go,
      canUndo: status.canUndo,
      canRedo: status.canRedo,
      get steps() {
        showsSteps = true
        return status.steps
      },
      get position() {
        showsSteps = true
        return status.position
      },
    }
  }

  const initial = controlsFor(NO_STEPS)
  let controls = initial
  let seen = NO_STEPS

  function getSnapshot() {
    const { canUndo, canRedo } = history
    const buttonsDiffer = canUndo !== seen.canUndo || canRedo !== seen.canRedo
    const stepsDiffer = () => history.steps !== seen.steps || history.position !== seen.position
    if (!canUndo && !canRedo) {
      seen = NO_STEPS
      controls = initial
    } else if (buttonsDiffer || (showsSteps && stepsDiffer())) {
      seen = { canUndo, canRedo, steps: history.steps, position: history.position }
      controls = controlsFor(history)
    }
    return controls
  }
  return { getSnapshot, getServerSnapshot: () => initial }
}
