import type { DefaultTheme } from 'vitepress'
import { apps, nameOnSite, titleOfApp } from './repository'

export interface Group {
  readonly title: string
  readonly pages: readonly { readonly title: string; readonly file: string }[]
}

/** Reads the index under "## Manual": a `###` heading for each group, and a table row for each page. */
export function indexIn(readme: string): Group[] {
  const manual = readme.split(/^## /m).find((section) => /^Manual\s/.test(section))
  if (!manual) throw new Error('README.md has no "## Manual" section to make the sidebar from')
  const [, ...groups] = manual.split(/^### /m)
  return groups.map((group) => ({
    title: group.slice(0, group.indexOf('\n')).trim(),
    pages: Array.from(group.matchAll(/^\| *\[(.+?)\]\((.+?)\)/gm), ([, title, file]) => ({
      title: title!.replaceAll('`', ''),
      file: file!,
    })),
  }))
}

export function sidebarFrom(readme: string): DefaultTheme.SidebarItem[] {
  return indexIn(readme).map(({ title, pages }) => ({
    text: title,
    items: pages.map(({ title, file }) => ({
      ...itemFor(title, file),
      ...(file === 'examples/README.md' && { collapsed: true, items: appItems() }),
    })),
  }))
}

function appItems(): DefaultTheme.SidebarItem[] {
  return apps().map((name) => itemFor(titleOfApp(name), `examples/${name}/README.md`))
}

function itemFor(text: string, file: string): DefaultTheme.SidebarItem {
  return { text, link: `/${nameOnSite(file).replace(/(?<=\/)index\.md$|\.md$/, '')}` }
}
