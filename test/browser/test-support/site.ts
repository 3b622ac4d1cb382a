import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { promisify, stripVTControlCharacters } from 'node:util'
import { env, ROOT } from '../../test-support/shell'

const VITEPRESS = join(ROOT, 'site/node_modules/vitepress/bin/vitepress.js')
const options = { cwd: join(ROOT, 'site'), env }

/** Does what `npm run docs:build` does after its set-up. */
export async function buildSite(outDir: string, base: string): Promise<void> {
  const args = [VITEPRESS, 'build', '--outDir', outDir, '--base', base]
  await promisify(execFile)(process.execPath, args, options)
}

/** Does what `npm run docs` does after its set-up. */
export async function startDevServer() {
  const args = [VITEPRESS, 'dev', '--host', '127.0.0.1', '--port', '0']
  const server = spawn(process.execPath, args, { ...options, stdio: ['ignore', 'pipe', 'inherit'] })
  const exited = once(server, 'exit')
  const url = await new Promise<string>((resolve, reject) => {
    let output = ''
    server.stdout.on('data', (chunk) => {
      output += stripVTControlCharacters(String(chunk))
      const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(output)
      if (address) resolve(address[0])
    })
    exited.then(() => reject(new Error(`The dev server ended:\n${output}`)), reject)
  })
  async function stop() {
    server.kill()
    await exited
  }
  return { url, stop }
}
