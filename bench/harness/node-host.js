import { fork } from 'node:child_process'

const TIME_OUT_MS = 60_000

/** Runs each contender in a Node process of its own. */
export const nodeHost = {
  name: `Node ${process.version} (V8 ${process.versions.v8}), React on jsdom`,
  async close() {},
  async open({ needsDom }) {
    const child = fork(new URL('node-child.js', import.meta.url), needsDom ? ['--dom'] : [], {
      execArgv: ['--expose-gc'],
      env: { ...process.env, NODE_ENV: 'production' },
    })
    let answer
    const exited = new Promise((resolve) => child.on('exit', resolve))
    child.on('message', (message) => answer(message))
    child.on('exit', (code, signal) => answer({ error: `The process ended (${signal ?? code})` }))

    async function reply() {
      const timer = setTimeout(() => {
        answer({ error: `No answer in ${TIME_OUT_MS / 1000} s` })
        child.kill('SIGKILL')
      }, TIME_OUT_MS)
      const { value, error } = await new Promise((resolve) => (answer = resolve))
      clearTimeout(timer)
      if (error) throw new Error(error)
      return value
    }
    function call(...message) {
      child.send(message, (error) => error && answer({ error: error.message }))
      return reply()
    }

    await reply()
    return {
      call,
      inspect: (method, parameters) => call('inspect', method, parameters),
      close() {
        child.kill('SIGKILL')
        return exited
      },
    }
  },
}
