import { jsonRows } from './json-rows.js'
import { listRows } from './list-rows.js'
import { mountRows } from './mount-rows.js'
import { savedRows } from './saved-rows.js'

/** The two sizes take turns as two libraries would. Each hands its factor to the workload. */
const contenders = { usual: () => 1, tenfold: () => 10 }

export const scaleRows = [...jsonRows, ...listRows, ...savedRows, ...mountRows].map((row) => ({
  ...row,
  contenders,
}))
