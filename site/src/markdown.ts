// The pages are written for GitHub, and have to mean the same here.
import { renderMermaidSVG } from 'beautiful-mermaid'
import { slug } from 'github-slugger'
import { posix } from 'node:path'
import type { MarkdownEnv, MarkdownOptions, MarkdownRenderer } from 'vitepress'
import { apps, fileBehind, nameOnSite, titleOfApp } from './repository'

export const markdown: MarkdownOptions = {
  // Without these, `<T>` would be a Vue component, `{ id }` an attribute and `:)` a face.
  html: false,
  attrs: { disable: true },
  emoji: { shortcuts: {} },
  anchor: { slugify: (heading) => slug(heading) },
  theme: { light: 'github-light-default', dark: 'github-dark-default' },
  config(md) {
    md.use(keepBraces).use(followRepositoryLinks).use(drawDiagrams).use(offerApps)
  },
}

export function isRelative(link: string): boolean {
  return /^(?![a-z]+:)[^#/]/i.test(link)
}

/** Vue would evaluate `{{ this }}`. Code blocks are safe already. */
function keepBraces({ renderer: { rules } }: MarkdownRenderer): void {
  for (const type of ['text', 'code_inline']) {
    const render = rules[type]!
    rules[type] = (...args) => render(...args).replaceAll('{{', '&#123;&#123;')
  }
}

function followRepositoryLinks(md: MarkdownRenderer): void {
  md.core.ruler.push('repository-links', ({ tokens, env }) => {
    for (const token of tokens.flatMap((block) => block.children ?? [])) {
      const link = token.attrGet('href') ?? ''
      if (!isRelative(link)) continue
      const [path, anchor] = link.split('#')
      const file = fileBehind(path!, (env as MarkdownEnv).relativePath)
      token.attrSet('href', encodeURI(`/${nameOnSite(file)}`) + (anchor ? `#${anchor}` : ''))
    }
  })
}

const DIAGRAM_COLOURS = {
  light: { bg: '#fffefb', fg: '#1f2721', accent: '#24634a' },
  dark: { bg: '#1b211d', fg: '#e7ebe4', accent: '#7fcda4' },
}

/** Draws each Mermaid block at build time, as one image for each colour scheme. */
function drawDiagrams({ renderer: { rules }, utils }: MarkdownRenderer): void {
  const renderCode = rules.fence!
  rules.fence = (tokens, index, ...rest) => {
    const { info, content } = tokens[index]!
    if (info.trim() !== 'mermaid') return renderCode(tokens, index, ...rest)
    const images = Object.entries(DIAGRAM_COLOURS).map(([scheme, colours]) => {
      // The drawing would fetch its font from another host.
      const svg = renderMermaidSVG(content, colours).replace(/@import url\(.*\);/g, '')
      const source = `data:image/svg+xml,${encodeURIComponent(svg)}`
      return `<img class="diagram for-${scheme}" src="${source}" alt="${utils.escapeHtml(content)}">`
    })
    return `<p>${images.join('')}</p>`
  }
}

/** On the pages about the examples, puts buttons that open the apps below the first paragraph. */
function offerApps(md: MarkdownRenderer): void {
  md.core.ruler.push('offer-apps', ({ tokens, env, Token }) => {
    const folder = posix.dirname((env as MarkdownEnv).relativePath ?? '')
    const offered = apps().filter((name) => [`examples/${name}`, 'examples'].includes(folder))
    if (offered.length === 0) return
    // A link with a target is left to the browser. The site's router knows nothing of the apps.
    const links = offered.map((name) => {
      const href = `${posix.relative(folder, `apps/${name}`)}/`
      return `<a href="${href}" target="_self">Open ${titleOfApp(name)}</a>`
    })
    const buttons = new Token('html_block', '', 0)
    buttons.content = `<p class="apps">${links.join('')}</p>`
    tokens.splice(tokens.findIndex(({ type }) => type === 'paragraph_close') + 1, 0, buttons)
  })
}
