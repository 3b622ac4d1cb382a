import { version as domVersion } from 'react-dom'
import { expect, test } from 'vitest'
import { loaded } from '../../packages/react/test-support/loaded'

test('the packages see React 19.2 in this run', () => {
  for (const found of [domVersion, loaded.reactVersion]) expect(found).toMatch(/^19\.2\./)
})
