declare module 'virtual:webhook-sample' {
  const text: string
  export default text
}
