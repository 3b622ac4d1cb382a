const numbers = new Intl.NumberFormat('en')

export const formatNumber = (value: number) => numbers.format(value)

export function plural(count: number, one: string, many = `${one}s`) {
  return `${formatNumber(count)} ${count === 1 ? one : many}`
}

export function formatSize(bytes: number) {
  if (bytes < 1e3) return plural(bytes, 'byte')
  return bytes < 1e6 ? `${Math.round(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`
}

/** One key or string can be megabytes long, and the browser would lay out all of it. */
export function shorten(text: string, length = 200) {
  return text.length > length ? `${text.slice(0, length)}…` : text
}
