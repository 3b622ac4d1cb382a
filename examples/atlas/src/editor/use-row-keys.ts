import { useSelect } from 'bough/react'
import type { Source } from 'bough/store'
import { useState } from 'react'

interface Row {
  key: number
  text: string
}

/**
 * React keys for strings, which have no ids. With the index as its key, an input would be handed the next
 * item when another tab removes an earlier one, and the user would go on typing there.
 */
export function useRowKeys(list: Source<string[] | undefined>): number[] {
  const [keysOf] = useState(() => {
    let rows: Row[] = []
    return (texts: string[] = []) => (rows = follow(rows, texts)).map(({ key }) => key)
  })
  return useSelect(list, keysOf)
}

let lastKey = 0

function follow(before: Row[], texts: string[]): Row[] {
  const left = [...before]
  const take = (row: Row | undefined) => row && left.splice(left.indexOf(row), 1)[0]
  // A text keeps its row: first those that have stayed in place, then those that have moved.
  const found = texts
    .map((text, index) => (before[index]?.text === text ? take(before[index]) : undefined))
    .map((row, index) => row ?? take(left.find(({ text }) => text === texts[index])))
  // If no row was added or removed, the rest were edited.
  const edited = texts.length === before.length ? left : []
  return texts.map((text, index) => ({
    key: (found[index] ?? edited.shift())?.key ?? ++lastKey,
    text,
  }))
}
