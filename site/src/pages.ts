// VitePress wants its pages in one folder, from which it can resolve Vue. The manual is spread over the
// repository, whose root has no Vue. So the pages are copied, along with whatever they link to.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join, posix, sep } from 'node:path'
import MarkdownIt from 'markdown-it'
import type { Plugin } from 'vitepress'
import { isRelative } from './markdown'
import { allPages, fileBehind, isImage, nameOnSite, read, ROOT } from './repository'

export const PAGES = join(ROOT, 'site/.pages')

const LANGUAGES = new Set(['ts', 'tsx', 'js', 'json', 'css', 'html', 'yaml'])
const parser = new MarkdownIt()

/** Brings the copy up to date, and gives the files of the repository that are in it. */
export function copyPages(): Set<string> {
  const files = new Set(allPages())
  // A Set's loop also visits what is added on the way.
  for (const file of files) {
    if (file.endsWith('.md')) linkedFilesOf(file).forEach((linked) => files.add(linked))
    writeIfChanged(join(PAGES, nameOnSite(file)), contentOf(file))
  }
  removeAllBut(new Set([...files].map(nameOnSite)))
  return files
}

/** Copies again when an original changes, so that the dev server shows the edit. */
export function followOriginals(): Plugin {
  return {
    name: 'follow-originals',
    configureServer({ watcher }) {
      const follow = () => watcher.add([...copyPages()].map((file) => join(ROOT, file)))
      follow().on('change', (path) => {
        if (!path.startsWith(PAGES)) follow()
      })
    },
  }
}

/** A link to nothing, or out of the repository, gets no page, and so fails the build as a dead link. */
function linkedFilesOf(page: string): string[] {
  return parser
    .parse(read(page), {})
    .flatMap((block) => block.children ?? [])
    .map((token) => token.attrGet('href') ?? token.attrGet('src') ?? '')
    .filter(isRelative)
    .map((link) => fileBehind(link.split('#')[0]!, page))
    .filter((file) => !file.startsWith('..') && existsSync(join(ROOT, file)))
}

function contentOf(file: string): Buffer {
  if (file.endsWith('.md') || isImage(file)) return readFileSync(join(ROOT, file))
  const path = join(ROOT, file)
  const shown = statSync(path).isDirectory()
    ? readdirSync(path).map((name) => `## \`${name}\`\n\n${codeBlockOf(`${file}/${name}`)}`)
    : [codeBlockOf(file)]
  const settings = '---\npageClass: source\nsearch: false\naside: false\nnext: false\n---'
  return Buffer.from([settings, `# \`${file}\``, ...shown].join('\n\n'))
}

function codeBlockOf(file: string): string {
  if (statSync(join(ROOT, file)).isDirectory()) return 'A folder.'
  const code = read(file).trimEnd()
  const extension = posix.extname(file).slice(1)
  const longestTicks = Math.max(2, ...(code.match(/`+/g) ?? []).map((ticks) => ticks.length))
  const fence = '`'.repeat(longestTicks + 1)
  return `${fence}${LANGUAGES.has(extension) ? extension : 'text'}\n${code}\n${fence}`
}

/** Each write makes the dev server update the page, so an equal file is left alone. */
function writeIfChanged(path: string, content: Buffer): void {
  if (existsSync(path) && readFileSync(path).equals(content)) return
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content)
}

function removeAllBut(names: Set<string>): void {
  for (const name of readdirSync(PAGES, { recursive: true, encoding: 'utf8' })) {
    const path = join(PAGES, name)
    if (!names.has(name.replaceAll(sep, '/')) && statSync(path).isFile()) rmSync(path)
  }
}
