import type { Segment, StandardSchema } from '@bough/core'
import { validate, type SchemaResult } from '@bough/core/internal'
import { useEffect, useMemo, useState } from 'react'

const firstMessage = (result: SchemaResult) => result.issues?.[0]?.message

interface Verdict {
  /** The message of the first issue. An async schema has none until it answers. */
  readonly message: string | undefined
  readonly isPending: boolean
}

/** What a schema says about a value. */
export function useSchemaVerdict(
  schema: StandardSchema | undefined,
  value: unknown,
  path: readonly Segment[],
): Verdict {
  const outcome = useMemo(() => {
    const result = schema && validate(schema, value, path)
    if (!(result instanceof Promise)) return result && firstMessage(result)
    return result.then(firstMessage, (error: unknown) =>
      error instanceof Error ? error.message : String(error),
    )
  }, [schema, value, path])

  const [lastAnswer, setAnswer] = useState<{ value: unknown; message: string | undefined }>()
  const answer = Object.is(lastAnswer?.value, value) ? lastAnswer : undefined
  useEffect(() => {
    if (!(outcome instanceof Promise)) return undefined
    let isCurrent = true
    // An inline schema runs again on each render, so an unchanged answer must not re-render.
    void outcome.then((message) => {
      if (isCurrent && (!answer || message !== answer.message)) setAnswer({ value, message })
    })
    return () => {
      isCurrent = false
    }
  }, [outcome, value, answer])
  if (outcome instanceof Promise) return { message: answer?.message, isPending: !answer }
  return { message: outcome, isPending: false }
}
