import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { defineConfig, type Plugin } from 'vitepress'
import { buildApps, serveApps } from '../src/apps'
import { deadAnchorsIn } from '../src/dead-anchors'
import { markdown } from '../src/markdown'
import { copyPages, followOriginals, PAGES } from '../src/pages'
import { read } from '../src/repository'
import { sidebarFrom } from '../src/sidebar'

const { name, description } = JSON.parse(read('package.json'))

function logo(colour: string): string {
  const branch = `<path d="M4 15V1m0 10 8-5M4 6l4-3" fill="none" stroke="${colour}" stroke-width="2" stroke-linecap="round"/>`
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16">${branch}</svg>`
  return `data:image/svg+xml,${encodeURIComponent(svg)}`
}

const icon = { rel: 'icon', href: logo('#2f8a63') }

/** The dev server's page gets `head` only once its script has run, too late to stop a request for an icon. */
const earlyIcon: Plugin = {
  name: 'early-icon',
  transformIndexHtml: () => [{ tag: 'link', attrs: icon }],
}

copyPages()

export default defineConfig({
  title: name,
  description,
  lang: 'en',
  head: [['link', icon]],
  srcDir: PAGES,
  outDir: 'dist',
  cacheDir: 'node_modules/.cache/vitepress',
  markdown,
  vite: { plugins: [earlyIcon, followOriginals(), serveApps()] },
  themeConfig: {
    logo: { light: logo('#24634a'), dark: logo('#7fcda4') },
    nav: [
      { text: 'Get started', link: '/docs/getting-started' },
      { text: 'API', link: '/docs/api' },
      { text: 'Live examples', link: '/apps/', target: '_self' },
    ],
    sidebar: sidebarFrom(read('README.md')),
    outline: [2, 3],
    search: { provider: 'local', options: { detailedView: true } },
  },
  async buildEnd({ outDir, pages, site }) {
    const files = pages.map((page) => page.replace(/\.md$/, '.html'))
    const built = files.map((file) => [file, readFileSync(join(outDir, file), 'utf8')])
    const dead = deadAnchorsIn(Object.fromEntries(built), site.base)
    if (dead.length > 0) throw new Error(`These links lead to no heading:\n${dead.join('\n')}`)
    await buildApps(outDir)
  },
})
