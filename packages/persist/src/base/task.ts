export type Eventually<T> = T | PromiseLike<T>

/** Like an async function, but it stays synchronous for as long as nothing makes it wait. */
export type Task<T = void> = Generator<PromiseLike<unknown>, T, unknown>

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}

/** Like `then`, but synchronous for an answer that is no promise. */
export function after<Result>(
  answer: unknown,
  next: (value: unknown) => Result,
): Result | Promise<Result> {
  return isThenable(answer) ? Promise.resolve(answer).then(next) : next(answer)
}

/** The `await` of a task: `yield* wait(value)`. */
export function* wait<T>(value: Eventually<T>): Task<T> {
  return (isThenable(value) ? yield value : value) as T
}

/** Gives the result itself, or a promise if the task has to wait. */
export function run<T>(task: Task<T>): T | Promise<T> {
  const proceed = (progress: IteratorResult<PromiseLike<unknown>, T>): T | Promise<T> =>
    progress.done
      ? progress.value
      : Promise.resolve(progress.value).then(
          (value) => proceed(task.next(value)),
          (error: unknown) => proceed(task.throw(error)),
        )
  return proceed(task.next())
}

/** Runs tasks side by side. Once all have ended, it gives what those that failed threw. */
export function* allSettled(tasks: readonly Task<unknown>[]): Task<unknown[]> {
  const errors: unknown[] = []
  function* settle(task: Task<unknown>): Task {
    try {
      yield* task
    } catch (error) {
      errors.push(error)
    }
  }
  const running = tasks.map((task) => run(settle(task)))
  if (running.some(isThenable)) yield Promise.all(running as Promise<void>[])
  return errors
}

export type Queue = <T>(task: Task<T>) => T | Promise<T>

/** Runs tasks one at a time, in order. With nothing ahead of it, a task starts at once. */
export function createQueue(): Queue {
  const waiting: (() => void)[] = []
  let isBusy = false

  function* inTurn<T>(task: Task<T>): Task<T> {
    if (isBusy) yield new Promise<void>((resolve) => waiting.push(resolve))
    isBusy = true
    try {
      return yield* task
    } finally {
      isBusy = waiting.length > 0
      waiting.shift()?.()
    }
  }
  return (task) => run(inTurn(task))
}
