// Options of the wrong shape, in a production build that does not check them at the start.
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { memoryStorage, open, plain } from '../test-support/apps'

beforeEach(() => {
  vi.stubEnv('NODE_ENV', 'production')
  onTestFinished(() => void vi.unstubAllEnvs())
})

const text = plain({ n: 1 })

test('a schema that is none is reported, and the entry is backed up', () => {
  const storage = memoryStorage({ app: text })
  const app = open({ n: 0 }, storage, { schema: {} as never })
  expect([app.codes(), storage.getItem('app.backup')]).toEqual([['INVALID_VALUE'], text])
})

test('a storage that is none is reported, and the store works', () => {
  const app = open({ n: 0 }, {} as never)
  app.set({ n: 2 })
  expect([app.codes(), app.store.getState()]).toEqual([['STORAGE_FAILED'], { n: 2 }])
})
