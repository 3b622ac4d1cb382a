import type { Key } from '@bough/core'
import { isDevelopment, isKey } from '@bough/core/internal'
import { advised, problem } from '../base/problem'
import { FILE_CODEC, type Codecs } from './codecs'
import { decode, type LostValue, type ReadPieces } from './decode'
import { TAG } from './encode'

/** Raise it whenever an earlier release could misread what this one writes. */
const FORMAT = 2
/** The same with files. Code that cannot load them must leave the entry alone, and all other entries stay open to it. */
const WITH_FILES = 3

export type Paths = readonly (readonly Key[])[]

/** Every write hands this on, so it tells an entry from one that was made after a removal. */
export interface Origin {
  readonly id: string
  /** When the entry was first written to an empty key. */
  readonly createdAt: number
  /** Its creator knew that entries created up to this time had been removed. 0 if it knew of none, and -1 if it replaced unreadable text. */
  readonly clearedAt: number
}

/** For each writer, the stamp of its latest edit. A stamp is a time in ms that only ever grows. */
export type Stamps = ReadonlyMap<string, number>

/** What an entry holds. Its state is data, a tree of texts or one text. */
export interface Contents<State> {
  readonly state: State
  /** The paths of the defaults that were deleted. */
  readonly removed: Paths
  /** Format 1 and zustand's plain `persist` have none. */
  readonly origin: Origin | undefined
  /** The edits that `state` contains. */
  readonly stamps: Stamps
}

export interface Envelope extends Contents<unknown> {
  readonly version: number
  readonly lost: readonly LostValue[]
}

/** `state` and `removed` are texts already. */
export function writeEnvelope(
  { origin, stamps }: Contents<unknown>,
  version: number,
  state: string,
  removed: string,
  hasFiles = false,
): string {
  const edits = Object.fromEntries(stamps)
  const format = hasFiles ? WITH_FILES : FORMAT
  const header = JSON.stringify({ format, version, origin, edits })
  return `${header.slice(0, -1)},"state":${state},"removed":${removed}}`
}

/** What the running code can read. */
export interface Understanding {
  readonly version: number
  readonly codecs: Codecs
}

/** Reads every format so far, and that of zustand's plain `persist`, which has no format number. */
export function readEnvelope(
  name: string,
  text: string,
  { version: current, codecs }: Understanding,
  readPieces?: ReadPieces,
): Envelope {
  let newer: string
  try {
    // As in zustand, data without a version needs no migration.
    const { format, version = current, ...fields } = JSON.parse(text) ?? {}
    if (Number.isInteger(format) && format > WITH_FILES)
      newer = `format ${format}, after ${WITH_FILES}`
    else if (format === WITH_FILES && !codecs.has(FILE_CODEC))
      newer = 'files, which only indexedDbStorage can load'
    else if (isVersion(version) && version > current) newer = `version ${version}, after ${current}`
    else
      return readFields(
        format,
        version,
        fields,
        text.includes(`"${TAG}"`) ? codecs : undefined,
        readPieces,
      )
  } catch (cause) {
    throw problem('UNREADABLE_DATA', `Cannot read the text stored as "${name}".`, cause)
  }
  const advice =
    isDevelopment() && 'It is left alone, and changes are not saved. Reload to get the newer code'
  throw problem('NEWER_DATA', advised(`The data stored as "${name}" has ${newer}`, advice))
}

/** A text that has no tag needs no `codecs`, nor a walk. */
function readFields(
  format: unknown,
  version: unknown,
  fields: Record<string, unknown>,
  codecs: Codecs | undefined,
  readPieces: ReadPieces | undefined,
): Envelope {
  const isPlain = format === undefined
  const read = (json: unknown) =>
    codecs && !isPlain ? decode(json, codecs, readPieces) : { value: json, lost: [] }
  const { value: state, lost } = read(fields.state)
  const { value: removed } = read(fields.removed ?? [])
  const isKnownFormat = isPlain || format === 1 || format === FORMAT || format === WITH_FILES
  if (!isKnownFormat || !isVersion(version) || state === undefined || !isPaths(removed)) {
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
