// Turns json-p3's syntax tree into functions over bough's containers. json-p3's own evaluator knows
// no Maps or limits, finds all Dates equal, and overflows the stack on a long array.
import { ABSENT, kindOf, MAX_DEPTH, Walker } from '@bough/core/internal'
import { jsonpath, JSONPathTypeError, TokenKind, type JSONPathQuery } from 'json-p3'
import { readBigInt } from '../text/numbers'
import { namesOf } from '../value/members'
import { COMPARISONS, fitsPattern, lengthOf } from './operators'
import { compileSelector } from './selectors'

type Expression = jsonpath.expressions.FilterExpression

/** One run of a query. */
export interface Run {
  readonly root: unknown
  readonly walker: Walker
  /** Holds comparisons to the limits. They leave the path that `walker` follows. */
  readonly comparing: Walker
  /** What the `$` queries inside filters found. It is the same for every node. */
  readonly fromRoot: Map<Stage, Found>
}

/** Receives a match. The run's `walker` has its path. */
export type Emit = (value: unknown) => void
/** Runs the rest of a query from one node first, which gives the order of RFC 9535. */
export type Stage = (run: Run, node: unknown, emit: Emit) => void

type Evaluate<Result> = (run: Run, node: unknown) => Result

/** All that a filter can ask of a query: how many nodes it has, and the value if it has one. */
interface Found {
  count: number
  value: unknown
}

/** A filter within a filter takes this many times the stack of an operator. */
const FILTER_NESTING = 20

export function compileQuery({ segments }: JSONPathQuery, nesting = 0): Stage {
  return segments.reduceRight<Stage>(
    (next, segment) => compileSegment(segment, next, nesting),
    (_, node, emit) => emit(node),
  )
}

function compileSegment(segment: jsonpath.JSONPathSegment, next: Stage, nesting: number): Stage {
  const isDescendant = segment.token.kind === TokenKind.DDOT
  const selectors = segment.selectors.map((selector) => ({
    pick: compileSelector(selector),
    test:
      selector instanceof jsonpath.selectors.FilterSelector &&
      compileTest(selector.expression.expression, nesting + FILTER_NESTING),
  }))

  return function stage(run, node, emit) {
    const kind = kindOf(node)
    if (!kind) return
    for (const { pick, test } of selectors) {
      for (const { value } of run.walker.children(node, pick(kind, node))) {
        if (!test || test(run, value)) next(run, value, emit)
      }
    }
    if (!isDescendant) return
    for (const { value } of run.walker.children(node, namesOf(kind, node))) stage(run, value, emit)
  }
}

function compileTest(expression: Expression, nesting: number): Evaluate<boolean> {
  const { FilterQuery, FunctionExtension, InfixExpression, PrefixExpression } = jsonpath.expressions
  if (nesting > MAX_DEPTH) throw new RangeError('The query nests too deeply')
  if (expression instanceof FilterQuery) {
    const find = compileFind(expression, nesting)
    return (run, node) => find(run, node).count > 0
  }
  if (expression instanceof PrefixExpression) {
    const test = compileTest(expression.right, nesting + 1)
    return (run, node) => !test(run, node)
  }
  if (expression instanceof InfixExpression) return compileInfix(expression, nesting + 1)
  if (expression instanceof FunctionExtension && ['match', 'search'].includes(expression.name)) {
    const text = compileValue(expression.args[0]!, nesting)
    const pattern = compileValue(expression.args[1]!, nesting)
    const isWhole = expression.name === 'match'
    return (run, node) => fitsPattern(text(run, node), pattern(run, node), isWhole)
  }
  throw new JSONPathTypeError('a value must be compared', expression.token)
}

function compileInfix(
  { left, operator, right }: jsonpath.expressions.InfixExpression,
  nesting: number,
): Evaluate<boolean> {
  const compare = COMPARISONS[operator]
  if (compare) {
    const a = compileValue(left, nesting)
    const b = compileValue(right, nesting)
    return (run, node) => compare(a(run, node), b(run, node), run.comparing)
  }
  const a = compileTest(left, nesting)
  const b = compileTest(right, nesting)
  return operator === '&&'
    ? (run, node) => a(run, node) && b(run, node)
    : (run, node) => a(run, node) || b(run, node)
}

function compileValue(expression: Expression, nesting: number): Evaluate<unknown> {
  const { FilterExpressionLiteral, FilterQuery, FunctionExtension } = jsonpath.expressions
  if (expression instanceof FilterQuery) {
    const find = compileFind(expression, nesting)
    return (run, node) => find(run, node).value
  }
  if (expression instanceof FunctionExtension) {
    const argument = expression.args[0]!
    if (expression.name === 'count' && argument instanceof FilterQuery) {
      const find = compileFind(argument, nesting)
      return (run, node) => find(run, node).count
    }
    const value = compileValue(argument, nesting + 1)
    if (expression.name === 'value') return value
    return (run, node) => lengthOf(value(run, node))
  }
  const { token } = expression
  if (!(expression instanceof FilterExpressionLiteral)) {
    throw new JSONPathTypeError('the result of a test is not comparable', token)
  }
  const literal = literalOf(expression)
  return () => literal
}

function literalOf(literal: Expression): unknown {
  const value = 'value' in literal ? literal.value : null
  const text = literal.token.value
  // Keeps a long id exact, so that it finds the BigInt that `parseJson` read.
  const isLong = typeof value === 'number' && !Number.isSafeInteger(value) && /^-?\d+$/.test(text)
  return isLong && `${value}` !== text ? readBigInt(text) : value
}

function compileFind(query: jsonpath.expressions.FilterQuery, nesting: number): Evaluate<Found> {
  const stage = compileQuery(query.path, nesting)
  const find: Evaluate<Found> = (run, node) => {
    const found: Found = { count: 0, value: ABSENT }
    stage(run, node, (value) => {
      found.value = ++found.count === 1 ? value : ABSENT
    })
    return found
  }
  if (query instanceof jsonpath.expressions.RelativeQuery) return find
  return (run) => {
    const found = run.fromRoot.get(stage) ?? find({ ...run, walker: new Walker() }, run.root)
    run.fromRoot.set(stage, found)
    return found
  }
}
