import type { Head, Update } from '../src/pieces/database'
import { expectExactPieces } from './pieces'

/** What IndexedDB holds, for a simulation that decides when each transaction happens. */
export class MemoryDatabase {
  readonly #entries = new Map<string, { head: Head; pieces: Map<number, string> }>()

  read(name: string, known?: { head: Head | undefined }) {
    const after = known?.head?.last ?? 0
    const { head, pieces = [] } = this.#entries.get(name) ?? {}
    return { head, pieces: [...pieces].filter(([number]) => number > after) }
  }

  everything(): [string, string][] {
    return [...this.#entries].map(([name, { head, pieces }]) => [
      name,
      [head.text, ...pieces.values()].join(),
    ])
  }

  isStill(name: string, id: string | undefined): boolean {
    return this.#entries.get(name)?.head.id === id
  }

  update(name: string, { head, added, dropped }: Update): void {
    const pieces = this.#entries.get(name)?.pieces ?? new Map()
    for (const number of dropped) pieces.delete(number)
    for (const { number, text } of added) pieces.set(number, text)
    this.#entries.set(name, { head, pieces })
    this.expectSoundEntry(name)
  }

  replace(name: string, head: Head): void {
    this.#entries.set(name, { head, pieces: new Map() })
  }

  expectSoundEntry(name: string): void {
    const entry = this.#entries.get(name)
    if (entry) expectExactPieces(entry.head.text, entry.pieces)
  }
}
