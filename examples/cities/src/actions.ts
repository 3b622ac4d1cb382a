import { batch } from 'bough'
import { cities, history, page, type City, type Column } from './store'
import { timed } from './times'

export function editCity(id: number, fields: Partial<City>) {
  timed(() => cities.item(id).ifPresent().assign(fields))
}

export function deleteSelected() {
  const ids = Object.values(page.get().selected)
  timed(() => cities.update((all) => batch(all, (tx) => ids.forEach((id) => tx.remove([id])))))
  clearSelection()
}

export const undo = () => timed(history.undo)
export const redo = () => timed(history.redo)

export function setSelected(id: number, isSelected: boolean) {
  const slot = page.at(['selected', id])
  if (isSelected) slot.set(id)
  else slot.remove()
}

export const clearSelection = () => page.assign({ selected: {} })

/** A second click turns the order round. */
export function sortBy(column: Column) {
  page.at('sort').update((sort) => ({
    column,
    isDescending: sort.column === column ? !sort.isDescending : column === 'population',
  }))
}
