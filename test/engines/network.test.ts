import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { expect, onTestFinished } from 'vitest'
import { test } from './test-support/harness'

test("the browser reaches the test's server, and not even another on this machine", async ({
  browse,
}) => {
  const visitors: unknown[] = []
  const other = createServer(({ url }, response) => (visitors.push(url), response.end()))
  await once(other.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void other.close())
  const url = `http://127.0.0.1:${(other.address() as AddressInfo).port}`

  const tab = await (await browse({ '/': '<!doctype html>' })).open('/')
  await tab.evaluate((url) => fetch(`${url}/page`, { mode: 'no-cors' }).then(String, String), url)
  await fetch(`${url}/node`)
  expect(visitors).toEqual(['/node'])
})
