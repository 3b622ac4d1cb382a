/**
 * One operation of a JSON Patch (RFC 6902). `path` and `from` are JSON Pointers.
 *
 * @example
 * const operation: JsonPatchOperation = { op: 'move', from: '/inbox/0', path: '/done/-' }
 */
export type JsonPatchOperation =
  | { op: 'add' | 'replace' | 'test'; path: string; value: unknown }
  | { op: 'remove'; path: string }
  | { op: 'move' | 'copy'; from: string; path: string }
