declare module 'virtual:city-file' {
  export const url: string
  export const count: number
  export const countries: string[]
}
