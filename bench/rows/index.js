import { entityMapRows } from './entity-map.js'
import { keystrokeRows } from './keystroke.js'
import { savingRows } from './saving.js'
import { treeShapeRows } from './tree-shapes.js'
import { batchRow } from './batch.js'
import { camelKeysRow } from './camel-keys.js'
import { deriveRow } from './derive.js'
import { diffRows } from './diff.js'
import { mergeRows } from './merge-deep.js'
import { reactRows } from './react.js'
import { reconcileRow } from './reconcile.js'
import { selectAllRow } from './select-all.js'
import { selectorRows } from './selectors.js'
import { setRows } from './set-in.js'
import { storeRows } from './store.js'
import { viewRows } from './views.js'

export const rows = [
  ...setRows,
  batchRow,
  ...mergeRows,
  camelKeysRow,
  selectAllRow,
  ...diffRows,
  reconcileRow,
  ...treeShapeRows,
  ...entityMapRows,
  deriveRow,
  ...viewRows,
  ...keystrokeRows,
  ...savingRows,
  ...reactRows,
  ...selectorRows,
  ...storeRows,
]
