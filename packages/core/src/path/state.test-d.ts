export interface Todo {
  id: number
  title: string
  done: boolean
}

export interface Address {
  city: string
  zip?: string
}

export type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number }

export type Dir = { name: string; children: Dir[] }

/** The state that core's type tests share. */
export interface State {
  user: { name: string; role: 'admin' | 'guest'; address: Address | null; born: Date }
  draft?: { text: string }
  todos: Todo[]
  archive: readonly Readonly<Todo>[]
  shapes: Shape[]
  shape: Shape
  counts: Record<string, number>
  byId: Record<number, Todo>
  lookup: Map<string, Todo>
  point: [x: number, label: string]
  tags: Set<string>
  file: File
  onSave: () => void
  root: Dir
  'x.y': { z: boolean }
}
