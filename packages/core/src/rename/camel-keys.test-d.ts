import {
  camelKeys,
  kebabKeys,
  mapLeaves,
  omitDeep,
  pascalKeys,
  renameKeys,
  snakeKeys,
  type CamelKeys,
} from '@bough/core'
import { expectTypeOf, test } from 'vitest'

type Camel<K extends string> = keyof CamelKeys<Record<K, 1>>

test('keys', () => {
  expectTypeOf<Camel<'_id'>>().toEqualTypeOf<'_id'>()
  expectTypeOf<Camel<'__proto__'>>().toEqualTypeOf<'__proto__'>()
  expectTypeOf<Camel<'userIDs'>>().toEqualTypeOf<'userIds'>()
  expectTypeOf<Camel<'XMLHttp'>>().toEqualTypeOf<'xmlHttp'>()
  expectTypeOf<Camel<'address_line_2'>>().toEqualTypeOf<'addressLine2'>()
  expectTypeOf<Camel<'LAST_NAME'>>().toEqualTypeOf<'lastName'>()
  expectTypeOf<Camel<'größe_cm'>>().toEqualTypeOf<'größeCm'>()
  expectTypeOf<Camel<'a/b_c' | '2024-01-01'>>().toEqualTypeOf<'a/b_c' | '2024-01-01'>()
  type Uuid = 'f47ac10b-58cc-4372-a567-0e02b2c3d479'
  expectTypeOf<Camel<Uuid>>().toEqualTypeOf<Uuid>()
})

test('the other cases', () => {
  expectTypeOf(snakeKeys({ addressLine2: 1 })).toEqualTypeOf<{ address_line2: number }>()
  expectTypeOf(kebabKeys({ userIDs: 1 })).toEqualTypeOf<{ 'user-ids': number }>()
  expectTypeOf(pascalKeys({ first_name: 1 })).toEqualTypeOf<{ FirstName: number }>()
})

interface Response {
  readonly user_id: number
  nick_name?: string
  made_at: Date
  all_rows: readonly { row_id: 1 }[]
  a_pair: [{ a_b: 1 }, null]
  by_name: Map<'a_b', { row_id: 1 }>
  any_name: Record<string, { row_id: 1 } | null>
}
declare const response: Response

test('every depth, with modifiers and leaves kept', () => {
  expectTypeOf(camelKeys(response)).toEqualTypeOf<{
    readonly userId: number
    nickName?: string
    madeAt: Date
    allRows: readonly { rowId: 1 }[]
    aPair: [{ aB: 1 }, null]
    byName: Map<'a_b', { rowId: 1 }>
    anyName: Record<string, { rowId: 1 } | null>
  }>()
  expectTypeOf(camelKeys({ a_b: { c_d: 1 } }, { deep: false })).toEqualTypeOf<{
    aB: { c_d: number }
  }>()
  expectTypeOf(camelKeys(JSON.parse('1'))).toBeUnknown()
})

type Tree = { node_name: string; child_nodes: Tree[] }
type Json = string | Json[] | { [key: string]: Json }
declare const tree: Tree
declare const json: Json

test('recursive types', () => {
  expectTypeOf(camelKeys(tree).childNodes[0]!.childNodes[0]!.nodeName).toEqualTypeOf<string>()
  const converted: Json = camelKeys(json)
  expectTypeOf(converted).toExtend<Json>()
})

test('a doubled separator is kept', () => {
  expectTypeOf(camelKeys({ created_at__gte: 1 })).toEqualTypeOf<{ createdAt__gte: number }>()
})

test('a RegExp in skip may spare any key', () => {
  expectTypeOf(camelKeys({ a_b: 1 }, { skip: [/^a/] })).toEqualTypeOf<{
    a_b?: number
    aB?: number
  }>()
})

test('skip', () => {
  const value = { a_b: { c_d: { e_f: 1 } }, g_h: [{ c_d: 1 }] }
  expectTypeOf(camelKeys(value, { skip: ['a_b.**'] })).toEqualTypeOf<{
    a_b: { c_d: { e_f: number } }
    gH: { cD: number }[]
  }>()
  expectTypeOf(camelKeys(value, { skip: ['**.c_d'] })).toEqualTypeOf<{
    aB: { c_d: { eF: number } }
    gH: { c_d: number }[]
  }>()
  expectTypeOf(camelKeys(value, { skip: ['a_b.*', 'g_h'] })).toEqualTypeOf<{
    aB: { c_d: { eF: number } }
    g_h: { cD: number }[]
  }>()
  expectTypeOf(camelKeys({ a_b: 1 }, { skip: [[/^a/]] })).toEqualTypeOf<{
    a_b?: number
    aB?: number
  }>()
})

test('collisions', () => {
  const value = { a_b: 1, aB: 'x', c: true }
  expectTypeOf(camelKeys(value, { onCollision: 'last' })).toEqualTypeOf<{
    aB: number | string
    c: boolean
  }>()
  expectTypeOf(camelKeys(value, { onCollision: 'collect' })).toEqualTypeOf<{
    aB: number | string | (number | string)[]
    c: boolean
  }>()
})

declare class Moment {
  time_zone: string
  toISOString(): string
  add(days: number): Moment
}
declare const moment: Moment

test('an object with methods is left alone, as an instance is at run time', () => {
  expectTypeOf(camelKeys({ due_at: moment })).toEqualTypeOf<{ dueAt: Moment }>()
  expectTypeOf(snakeKeys([moment, null])).toEqualTypeOf<(Moment | null)[]>()
  expectTypeOf(
    renameKeys({ at: moment }, { time_zone: 'zone' }, { deep: true }).at,
  ).toEqualTypeOf<Moment>()
  expectTypeOf(omitDeep({ at: moment }, ['time_zone']).at).toEqualTypeOf<Moment>()
  expectTypeOf(mapLeaves({ at: moment }, String)).toEqualTypeOf<{ at: string }>()
})

interface Props {
  row_id: number
  raw_data: ReturnType<typeof JSON.parse>
  on_close: () => void
  on_save: (text: string) => Promise<void>
  get_label?: () => string
}
declare const props: Props

test('plain data may hold functions', () => {
  expectTypeOf(camelKeys(props).rowId).toEqualTypeOf<number>()
  expectTypeOf(camelKeys({ get_label: (): string => 'a' })).toEqualTypeOf<{
    getLabel: () => string
  }>()
})

test('a class with only fields cannot be told from plain data', () => {
  class NewUser {
    firstName = 'Ada'
  }
  expectTypeOf(snakeKeys(new NewUser())).toEqualTypeOf<{ first_name: string }>()
})
