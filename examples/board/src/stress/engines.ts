import { useValue } from 'bough/react'
import { sliceOf } from 'bough/store'
import { produce } from 'immer'
import { create } from 'zustand'

export const INDEXES = Array.from({ length: 100 }, (_, index) => index)

/** One way to read and to write a cell. All else in the stress test is the same for both. */
export interface Engine {
  name: string
  description: string
  useCell: (row: number, column: number) => number | undefined
  increment: (row: number, column: number) => void
}

const createGrid = () => create(() => ({ rows: INDEXES.map(() => INDEXES.map(() => 0)) }))
const useRoutedGrid = createGrid()
const usePlainGrid = createGrid()

export const ENGINES: [Engine, Engine] = [
  {
    name: 'bough',
    description: 'A write wakes the one cell on its path.',
    useCell: (row, column) => useValue(useRoutedGrid, ['rows', row, column]),
    increment: (row, column) =>
      sliceOf(useRoutedGrid, ['rows', row, column]).update((count = 0) => count + 1),
  },
  {
    name: 'Selectors and immer',
    description: 'A write runs the selectors of all the cells.',
    useCell: (row, column) => usePlainGrid((state) => state.rows[row]![column]),
    increment: (row, column) =>
      usePlainGrid.setState(
        (state) =>
          produce(state, ({ rows }) => {
            rows[row]![column]! += 1
          }),
        true,
      ),
  },
]
