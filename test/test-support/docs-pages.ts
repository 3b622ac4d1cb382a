import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { root } from './compilers'

export interface Block {
  readonly page: string
  /** The line of the page on which the code starts. */
  readonly line: number
  readonly language: string
  readonly code: string
}

export const pages = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
]
  .filter((page) => page.endsWith('.md') && existsSync(join(root, page)))
  .map((page) => ({ page, text: readFileSync(join(root, page), 'utf8') }))

const FENCE = /^[ \t]*(`{3,})(\w*).*\n([^]*?)^[ \t]*\1[ \t]*$/gm

/** The `ts` and `tsx` blocks of a page. */
export function blocksOf(page: string, text: string): Block[] {
  return [...text.matchAll(FENCE)]
    .map((fence) => ({
      page,
      line: text.slice(0, fence.index).split('\n').length + 1,
      language: fence[2]!.replace('typescript', 'ts'),
      code: fence[3]!,
    }))
    .filter(({ language }) => language === 'ts' || language === 'tsx')
}

/**
 * Writes a block into a folder, and gives the file's path. A first line such as `// app/page.tsx`
 * names the file, so that the other blocks of its page can import it.
 */
export function writeBlock(folder: string, block: Block): string {
  const file = join(folder, fileNameOf(block))
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, block.code)
  return file
}

export function fileNameOf({ line, language, code }: Block): string {
  return /^\/\/ (\S+\.tsx?)\n/.exec(code)?.[1] ?? `line-${line}.${language}`
}

/** The names that a page sets in code font outside its code blocks, or uses as a heading. */
export function namesExplainedIn(text: string): Set<string> {
  const spans = proseOf(text).match(/(`+).+?\1|^#+ \w+$/gms) ?? []
  return new Set(spans.join(' ').match(/[\w$]+/g))
}

/** A page's text without its code blocks. */
export function proseOf(text: string): string {
  return text.replace(FENCE, '')
}
