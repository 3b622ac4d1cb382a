// What an app tells its user about saving. Give `persist` the option `onError: noteSaveError`, and render
// <SaveStatus> and <SaveNotice> with that store.
import { saveNow, saveStatus, type PersistError } from 'bough/persist'
import { useValue } from 'bough/react'
import { useEffect } from 'react'
import { createStore } from 'zustand'

type Code = PersistError['code']
type Words = Partial<Record<Code, string>>

interface Props {
  store: Parameters<typeof saveStatus>[0] & { subscribe(listener: () => void): () => void }
}

const STATUSES = { loading: 'Loading…', saving: 'Saving…', saved: 'Saved', failed: 'Not saved' }

/** Why saving fails. This is shown for as long as it does. */
const FAILURES: Words = {
  STORAGE_FULL: 'There is no room to save your changes. Free some space, or delete something here.',
  NEWER_DATA: 'There is a newer version of this app, so this tab no longer saves. Reload the page.',
}
const OTHER_FAILURE = 'This browser is not saving your changes. They may be lost when you leave.'

/** What has happened once, while saving goes on. */
const DAMAGED = 'Some of your saved work could not be opened.'
const NEWS: Words = {
  EDIT_CONFLICT: 'The same thing was changed in two tabs, and the later change was kept.',
  SIGNED_OUT: 'The saved data was cleared from this browser, so the app has started afresh.',
  UNREADABLE_DATA:
    'Some of your earlier work is missing. It was damaged, or had not been saved when you left.',
  MIGRATION_FAILED: DAMAGED,
  INVALID_VALUE: DAMAGED,
}

/** In milliseconds. Without it, the next keystroke would take a notice away unread. */
const READING_TIME = 3000

/** Apart from the app's store, since loading can fail before that one exists. */
const errors = createStore<{ failure?: Code; news?: Code }>(() => ({}))
const dismissNews = () => errors.setState({ news: undefined })

export function noteSaveError(error: PersistError) {
  // Its message is for developers.
  console.warn(error)
  errors.setState(error.code in NEWS ? { news: error.code } : { failure: error.code })
}

export function SaveStatus({ store }: Props) {
  const status = useValue(saveStatus(store))
  return (
    <span className="save-status" data-status={status}>
      {STATUSES[status]}
    </span>
  )
}

export function SaveNotice({ store }: Props) {
  const hasFailed = useValue(saveStatus(store)) === 'failed'
  const { failure, news } = useValue(errors)
  const saveAgain = () => saveNow(store).catch(console.warn)

  // A clash is over once the user has gone on working. Lost data waits to be dismissed.
  useEffect(() => {
    if (news !== 'EDIT_CONFLICT') return undefined
    const shownAt = Date.now()
    return store.subscribe(() => {
      if (Date.now() - shownAt > READING_TIME) dismissNews()
    })
  }, [news, store])

  return (
    <>
      {hasFailed && failure && (
        <p className="notice" role="alert">
          {FAILURES[failure] ?? OTHER_FAILURE}
          {failure !== 'NEWER_DATA' && <button onClick={saveAgain}>Save again</button>}
        </p>
      )}
      {news && (
        <p className="notice news" role="alert">
          {NEWS[news]}
          <button onClick={dismissNews}>Dismiss</button>
        </p>
      )}
    </>
  )
}
