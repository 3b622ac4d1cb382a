// The document stays in this worker, so that no work on a large file can freeze the page.
import { expose } from 'comlink'
import { listChanges, exportJson, exportPatch } from './changes'
import { describe } from './details'
import { history, open } from './document'
import { convertCase, remove, save } from './edits'
import { expandAll, list } from './listing'

const api = {
  open,
  list,
  expandAll,
  describe,
  save,
  convertCase,
  remove,
  undo: history.undo,
  redo: history.redo,
  listChanges,
  exportJson,
  exportPatch,
}

export type Api = typeof api

expose(api)
