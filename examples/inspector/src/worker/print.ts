declare global {
  interface JSON {
    rawJSON(text: string): unknown
  }
}

/** `JSON.stringify` refuses a bigint. */
export function print(value: unknown): string {
  const replacer = (_: string, item: unknown) =>
    typeof item === 'bigint' ? JSON.rawJSON(String(item)) : item
  return JSON.stringify(value, replacer, 2)
}
