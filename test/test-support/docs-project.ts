import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { text } from 'node:stream/consumers'
import { inspect } from 'node:util'
import { Worker } from 'node:worker_threads'
import { beforeAll, onTestFinished } from 'vitest'
import { compile, root, scratchFolder } from './compilers'
import { fileNameOf, writeBlock, type Block } from './docs-pages'
import { writeJoinedPackage } from './joined-package'
import { withAssertions } from './stated-results'

/** Lets a folder import the built `bough`, and the libraries that the docs use. */
function linkLibraries(folder: string): string {
  symlinkSync(join(root, 'test/node_modules'), join(folder, 'node_modules'), 'junction')
  return folder
}

/** Blocks run below this folder, where they find a `bough` that is quicker to load. */
let runFolder: string
beforeAll(async () => {
  const outer = linkLibraries(mkdtempSync(join(tmpdir(), 'bough-docs-')))
  runFolder = join(outer, 'run')
  await writeJoinedPackage(join(runFolder, 'node_modules/bough'))
  return () => rmSync(outer, { recursive: true, force: true })
}, 120_000)

/** Type-checks all blocks in one run. Each complaint starts with its page and line. */
export async function typeErrors(blocks: readonly Block[]): Promise<string[]> {
  const folder = linkLibraries(scratchFolder())
  const files = blocks.map((block) => writeBlock(join(folder, block.page), block))
  const config = {
    extends: join(root, 'tsconfig.base.json'),
    compilerOptions: { paths: {}, moduleDetection: 'force' },
    files,
  }
  const output = await compile('typescript', config, folder)
  return output
    .replace(/^(\S.*?)\((\d+),\d+\)/gm, (place, file: string, line: string) => {
      const block = blocks[files.indexOf(resolve(root, file))]
      return block ? `${block.page}:${block.line + Number(line) - 1}` : place
    })
    .split(/\n(?=\S)/)
    .filter(Boolean)
}

/** A block that starts with this line runs with a DOM, as a test file that starts with it does. */
export const NEEDS_DOM = '// @vitest-environment jsdom'

/** Testing Library looks for the document as it is imported, so this has to run before the block's imports. */
const SET_UP_DOM = `
import { builtinEnvironments } from 'vitest/runtime'
await builtinEnvironments.jsdom.setup(globalThis, {})
globalThis.IS_REACT_ACT_ENVIRONMENT = true
`

/**
 * Runs a block, and gives what went wrong: `''` if all is well. Each block has a thread of its own,
 * which starts far sooner than a process, and still has its own globals and its own copy of every module.
 * It can import the blocks in `imported`, as in `'./chats'` for the one that is named `chats.ts`.
 */
export function run(block: Block, imported: readonly Block[] = []): Promise<string> {
  const folder = mkdtempSync(join(runFolder, 'block-'))
  const needsDom = block.code.startsWith(NEEDS_DOM)
  writeFileSync(join(folder, 'block.mjs'), toModule(block))
  for (const other of imported) {
    writeFileSync(join(folder, fileNameOf(other).replace(/\.tsx?$/, '.mjs')), toModule(other))
  }
  writeFileSync(
    join(folder, 'main.mjs'),
    `${needsDom ? SET_UP_DOM : ''}await import('./block.mjs')`,
  )
  return runInThread(join(folder, 'main.mjs'))
}

/** Node wants the extension of each file that is imported. */
function toModule(block: Block): string {
  return withAssertions(block).replace(/from '(\.\/[\w-]+)'/g, "from '$1.mjs'")
}

async function runInThread(file: string): Promise<string> {
  const worker = new Worker(file, { execArgv: [], stdout: true, stderr: true })
  onTestFinished(() => void worker.terminate())
  worker.stdout.resume()
  const stderr = text(worker.stderr)
  let thrown = ''
  worker.on('error', (error) => (thrown += inspect(error)))
  const exitCode = await new Promise<number>((settle) => worker.on('exit', settle))
  if (exitCode === 0 && !thrown) return ''
  return (await stderr) + thrown || `The block ended with code ${exitCode}`
}
