/** VitePress checks that a link's page exists. This checks the built pages for the part after `#`. */
export function deadAnchorsIn(htmlByFile: Record<string, string>, base: string): string[] {
  const site = new URL(base, 'https://site.invalid')
  const htmlByPath = new Map(
    Object.entries(htmlByFile).map(([file, html]) => [new URL(file, site).pathname, html]),
  )
  return [...htmlByPath].flatMap(([path, html]) =>
    Array.from(html.matchAll(/<a [^>]*?href="([^"]*#[^"]+)"/g), ([, link]) => link!)
      .filter((link) => {
        const { origin, pathname, hash } = new URL(link, new URL(path, site))
        if (origin !== site.origin) return false
        const target = htmlByPath.get(pathname.replace(/\/$/, '/index.html'))
        return !target?.includes(` id="${decodeURIComponent(hash.slice(1))}"`)
      })
      .map((link) => `${path} links to ${link}`),
  )
}
