import {
  applyEach,
  applyOne,
  fail,
  isDevelopment,
  typeName,
  withWalker,
  WRONG_STATE,
  type WorkingCopy,
} from '@bough/core/internal'
import { splitPointer } from '../pointer/parse-pointer'
import { equalJson } from '../value/equal-json'
import type { Name } from '../value/members'
import { findTarget, findValue } from './find-target'
import type { JsonPatchOperation } from './operation'

const OPS = ['add', 'remove', 'replace', 'move', 'copy', 'test']

/**
 * Applies a JSON Patch (RFC 6902), all of it or none, and shares what it does not change. An
 * operation that does not fit throws `PATCH_FAILED` with its `index`.
 *
 * @example
 * applyJsonPatch({ tags: ['a'] }, [{ op: 'add', path: '/tags/-', value: 'b' }])
 * // => { tags: ['a', 'b'] }
 */
export function applyJsonPatch<T>(state: T, operations: readonly JsonPatchOperation[]): T
export function applyJsonPatch(state: unknown, operations: readonly JsonPatchOperation[]): unknown {
  return applyEach(state, operations, applyOperation)
}

function applyOperation(working: WorkingCopy, operation: JsonPatchOperation): void {
  checkShape(operation)
  const tokens = splitPointer(operation.path)
  switch (operation.op) {
    case 'add':
      return add(working, tokens, operation.value)
    case 'remove':
      return applyOne(working, { op: 'remove', path: findValue(working.peek([]), tokens).path })
    case 'replace': {
      const { path } = findValue(working.peek([]), tokens)
      return applyOne(working, { op: 'replace', path, value: operation.value })
    }
    case 'copy': {
      const { path } = findValue(working.peek([]), splitPointer(operation.from))
      // The two places share the value until a write to either copies it.
      return add(working, tokens, working.read(path))
    }
    case 'move':
      return move(working, splitPointer(operation.from), tokens)
    case 'test': {
      const { path, value } = findValue(working.peek([]), tokens)
      if (withWalker((walker) => equalJson(value, operation.value, walker), path)) return
      fail('PATCH_FAILED', path, 'The test found another value', isDevelopment() && WRONG_STATE)
    }
  }
}

function checkShape(operation: Partial<Record<'op' | 'path' | 'from' | 'value', unknown>>): void {
  const op = operation?.op
  if (typeof op !== 'string' || !OPS.includes(op)) {
    const found = `Unknown op ${typeof op === 'string' ? JSON.stringify(op) : typeName(op)}`
    fail('INVALID_ARGUMENT', [], found, isDevelopment() && `Use one of ${OPS.join(', ')}`)
  }
  const operand = op === 'move' || op === 'copy' ? 'from' : op === 'remove' ? 'path' : 'value'
  for (const member of ['path', operand] as const) {
    if (operation[member] !== undefined) continue
    const advice = isDevelopment() && `Give every ${op} operation one`
    fail('INVALID_ARGUMENT', [], `No "${member}"`, advice)
  }
}

function add(working: WorkingCopy, tokens: readonly Name[], value: unknown): void {
  applyOne(working, { op: 'add', path: findTarget(working.peek([]), tokens).path, value })
}

function move(working: WorkingCopy, from: readonly Name[], to: readonly Name[]): void {
  const { path, value } = findValue(working.peek([]), from)
  if (from.every((token, depth) => token === to[depth])) {
    if (to.length === from.length) return
    const advice = isDevelopment() && 'Pick a place outside it'
    fail('INVALID_PATH', to, 'Cannot move a value into itself', advice)
  }
  applyOne(working, { op: 'remove', path })
  add(working, to, value)
}
