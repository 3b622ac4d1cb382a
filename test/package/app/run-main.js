import { JSDOM } from 'jsdom'

const { window } = new JSDOM()
Object.assign(globalThis, { window, document: window.document, IS_REACT_ACT_ENVIRONMENT: true })
globalThis.navigator ??= window.navigator
const { mainJob } = await import('./out/main.js')
console.log(JSON.stringify(mainJob(window.document.body)))
