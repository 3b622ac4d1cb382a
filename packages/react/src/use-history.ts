import type { History } from '@bough/store'
import { useMemo, useSyncExternalStore } from 'react'

const onServer = () => false

/**
 * Undo and redo for buttons. The component renders only when `canUndo` or `canRedo` changes.
 *
 * @example
 * const { undo, canUndo } = useHistory(history)
 * return <button onClick={undo} disabled={!canUndo}>Undo</button>
 */
export function useHistory(
  history: History,
): Pick<History, 'undo' | 'redo' | 'canUndo' | 'canRedo'> {
  const { undo, redo, subscribe } = history
  const canUndo = useSyncExternalStore(subscribe, () => history.canUndo, onServer)
  const canRedo = useSyncExternalStore(subscribe, () => history.canRedo, onServer)
  return useMemo(() => ({ undo, redo, canUndo, canRedo }), [undo, redo, canUndo, canRedo])
}
