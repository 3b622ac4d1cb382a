import type { CollisionPolicy, Key } from 'bough'
import { useState } from 'react'
import { edit } from '../actions'
import { worker } from '../sync'
import type { Case } from '../worker/edits'

const CASES: Case[] = ['camelCase', 'snake_case', 'kebab-case', 'PascalCase']

export function CaseButtons({ path, isLocked }: { path: Key[]; isLocked: boolean }) {
  const [refused, setRefused] = useState<{ to: Case; message: string }>()

  async function convert(to: Case, onCollision: CollisionPolicy = 'throw') {
    const problem = await edit(() => worker.convertCase(path, to, onCollision))
    setRefused(problem && { to, message: problem.message })
  }

  return (
    <fieldset className="cases" disabled={isLocked}>
      <legend>Convert every key inside to</legend>
      {CASES.map((to) => (
        <button key={to} onClick={() => convert(to)}>
          {to}
        </button>
      ))}
      {refused && (
        <p className="error" role="alert">
          {refused.message}{' '}
          <button className="link" onClick={() => convert(refused.to, 'suffix')}>
            Keep both, numbered
          </button>
        </p>
      )}
    </fieldset>
  )
}
