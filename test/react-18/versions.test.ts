import { version } from 'react'
import { version as domVersion } from 'react-dom'
import { expect, test } from 'vitest'
import { loaded } from '../../packages/react/test-support/loaded'

test('the packages see React 18 and zustand 4 in this run', () => {
  for (const found of [version, domVersion, loaded.reactVersion]) expect(found).toMatch(/^18\./)
  // zustand 5 dropped `destroy`.
  expect(loaded.store).toHaveProperty('destroy')
})
