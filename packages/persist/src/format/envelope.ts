import type { Key } from '@bough/core'
import { isDevelopment, isKey, kindOf, OBJECT } from '@bough/core/internal'
import { advised, problem } from '../problem'
import type { Codecs } from './codecs'
import { decode, type LostValue, type ReadPieces } from './decode'
import type { Encoder } from './encode'

/** Raise it whenever an earlier release could misread what this one writes. */
const FORMAT = 2

export type Paths = readonly (readonly Key[])[]

/** Every write hands this on, so it tells an entry from one that was made after a removal. */
export interface Origin {
  readonly id: string
  /** When the entry was first written to an empty key. */
  readonly createdAt: number
  /** Its creator knew that entries created up to this time had been removed. 0 if it knew of none. */
  readonly clearedAt: number
}

/** For each writer, the stamp of its latest edit. A stamp is a time in ms that only ever grows. */
export type Stamps = ReadonlyMap<string, number>

/** What an entry holds. */
export interface Contents {
  readonly state: unknown
  /** The paths of the defaults that were deleted. */
  readonly removed: Paths
  /** Format 1 and zustand's plain `persist` have none. */
  readonly origin: Origin | undefined
  /** The edits that `state` contains. */
  readonly stamps: Stamps
}

export interface Envelope extends Contents {
  readonly version: number
  readonly lost: readonly LostValue[]
}

/** `state` is the text of the state. */
export function writeEnvelope(
  { removed, origin, stamps }: Contents,
  version: number,
  state: string,
  encoder: Encoder,
): string {
  const header = JSON.stringify({
    format: FORMAT,
    version,
    origin,
    edits: Object.fromEntries(stamps),
  })
  return `${header.slice(0, -1)},"state":${state},"removed":${encoder.encode(removed)}}`
}

/** Reads every format so far, and that of zustand's plain `persist`, which has no format number. */
export function readEnvelope(
  name: string,
  text: string,
  { version: current, codecs }: { readonly version: number; readonly codecs: Codecs },
  readPieces?: ReadPieces,
): Envelope {
  let newer: string
  try {
    // As in zustand, data without a version needs no migration.
    const { format, version = current, ...fields } = JSON.parse(text) ?? {}
    if (Number.isInteger(format) && format > FORMAT) newer = `format ${format}, after ${FORMAT}`
    else if (isVersion(version) && version > current) newer = `version ${version}, after ${current}`
    else return readFields(format, version, fields, codecs, readPieces)
  } catch (cause) {
    throw problem('UNREADABLE_DATA', `Cannot read the text stored as "${name}".`, cause)
  }
  const advice =
    isDevelopment() && 'It is left alone, and changes are not saved. Reload to get the newer code'
  throw problem('NEWER_DATA', advised(`The data stored as "${name}" has ${newer}`, advice))
}

function readFields(
  format: unknown,
  version: unknown,
  fields: Record<string, unknown>,
  codecs: Codecs,
  readPieces: ReadPieces | undefined,
): Envelope {
  const isPlain = format === undefined
  const { value: state, lost } = isPlain
    ? { value: fields.state, lost: [] }
    : decode(fields.state, codecs, readPieces)
  const { value: removed } = decode(fields.removed ?? [], codecs)
  const isKnownFormat = isPlain || format === 1 || format === FORMAT
  if (!isKnownFormat || !isVersion(version) || kindOf(state) !== OBJECT || !isPaths(removed)) {
    throw new TypeError('It is JSON, but not a saved state')
  }
  // These two only help tabs to agree, so the data is not refused for a fault in them.
  const origin = isOrigin(fields.origin) ? fields.origin : undefined
  const edits = Object.entries<unknown>(Object(fields.edits))
  const stamps = new Map(edits.filter((edit): edit is [string, number] => Number.isFinite(edit[1])))
  return { version, state, removed, origin, stamps, lost }
}

export function isVersion(value: unknown): value is number {
  return Number.isFinite(value)
}

/** The state is an object. Below it, a Map may have any key. */
function isPaths(value: unknown): value is Paths {
  return Array.isArray(value) && value.every((path) => Array.isArray(path) && isKey(path[0]))
}

function isOrigin(value: unknown): value is Origin {
  const { id, createdAt, clearedAt } = Object(value) as Partial<Origin>
  return typeof id === 'string' && Number.isFinite(createdAt) && Number.isFinite(clearedAt)
}
