import { readFileSync } from 'node:fs'
import { join } from 'node:path'

const folder = process.env['CONFORMANCE_DIR'] || undefined

/** The public suites are not part of the project, so they run only where CONFORMANCE_DIR is set. */
export const hasData = folder !== undefined

/** Reads the cases of a suite. Where there should be data, a missing or short file is a failure. */
export function readCases<Case>(
  file: string,
  leastCount: number,
  casesIn: (data: never) => Case[],
): Case[] {
  if (folder === undefined) return []
  const cases = casesIn(JSON.parse(readFileSync(join(folder, file), 'utf8')) as never)
  if (cases.length >= leastCount) return cases
  throw new Error(`${file} has ${cases.length} cases, and should have at least ${leastCount}`)
}
