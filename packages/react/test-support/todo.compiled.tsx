import { sliceOf, type History, type WritableStore } from '@bough/store'
import { useField, useHistory, usePath, useSelect, useValue } from '../src/index'
import type { initial } from './set-up'

interface Props {
  store: WritableStore<ReturnType<typeof initial>>
  history: History
  id: number
}

export function Todo({ store, history, id }: Props) {
  const name = useValue(store, 'user.name')
  const [done, setDone] = usePath(store, ['todos', { id }, 'done'])
  const others = useSelect(sliceOf(store, 'todos'), (todos) =>
    todos.filter((todo) => todo.id !== id && todo.done),
  )
  const title = useField(store, ['todos', { id }, 'title'])
  const { canUndo } = useHistory(history)
  return (
    <>
      <button
        onClick={() => setDone((was) => !was)}
      >{`${name} ${done} ${others.length} ${canUndo}`}</button>
      <input {...title.text} />
    </>
  )
}
