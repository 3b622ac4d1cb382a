import { useValue } from 'bough/react'
import { memo, useRef, useState, type ComponentProps, type KeyboardEvent } from 'react'
import { editCity, setSelected } from './actions'
import { COUNTRY_CODES, countryName, formatNumber } from './format'
import { cities, page } from './store'

/** Each row reads its own city, so an edit renders no other. */
export const Cells = memo(function Cells({ id, isCurrent }: { id: number; isCurrent: boolean }) {
  const city = useValue(cities, [id])
  const isSelected = useValue(page, ['selected', id]) !== undefined
  if (!city) return null
  const tabIndex = isCurrent ? 0 : -1

  return (
    <>
      <label role="gridcell">
        <input
          type="checkbox"
          name="selected"
          aria-label={`Select ${city.name}`}
          tabIndex={tabIndex}
          checked={isSelected}
          onChange={({ target }) => setSelected(id, target.checked)}
        />
      </label>
      <TextCell
        name="name"
        aria-label="Name"
        tabIndex={tabIndex}
        value={city.name}
        check={(text) => (text.trim() ? '' : 'Enter a name.')}
        onCommit={(text) => editCity(id, { name: text.trim() })}
      />
      <CountryCell
        code={city.country}
        isCurrent={isCurrent}
        onCommit={(country) => editCity(id, { country })}
      />
      <TextCell
        name="population"
        aria-label="Population"
        inputMode="numeric"
        tabIndex={tabIndex}
        value={formatNumber(city.population)}
        check={(text) =>
          POPULATION.test(text.trim()) ? '' : 'Enter a whole number, such as 1,500.'
        }
        onCommit={(text) => editCity(id, { population: Number(text.replace(/\D/g, '')) })}
      />
    </>
  )
})

/** A comma or a space stands only between thousands, since "1,5" is one and a half in much of the world. */
const POPULATION = /^(\d{1,12}|[1-9]\d{0,2}([,\s]\d{3}){1,3})$/

const CountryOption = ({ code }: { code: string }) => (
  <option value={code}>{countryName(code)}</option>
)

const CountryOptions = memo(function CountryOptions() {
  return COUNTRY_CODES.map((code) => <CountryOption key={code} code={code} />)
})

interface CountryCellProps {
  code: string
  isCurrent: boolean
  onCommit: (code: string) => void
}

/** The keys that change a closed list's value. A space opens the list, unless it is part of a name. */
const TYPING = /^(\S|ArrowLeft|ArrowRight|Home|End)$/

/** A country from the open list is written at once. A typed one waits, since "Peru" passes through Pakistan. */
function CountryCell({ code, isCurrent, onCommit }: CountryCellProps) {
  const [draft, setDraft] = useState<string>()
  const isTyping = useRef(false)

  function finish(chosen: string | undefined) {
    isTyping.current = false
    setDraft(undefined)
    if (chosen !== undefined) onCommit(chosen)
  }
  function onKeyDown(event: KeyboardEvent) {
    isTyping.current = draft !== undefined || TYPING.test(event.key)
    if (event.key === 'Escape') finish(undefined)
    if (event.key === 'Enter' && draft !== undefined) {
      // It would open the list.
      event.preventDefault()
      finish(draft)
    }
  }

  return (
    <span role="gridcell">
      <select
        name="country"
        aria-label="Country"
        tabIndex={isCurrent ? 0 : -1}
        data-draft={draft !== undefined}
        value={draft ?? code}
        onChange={({ target }) => (isTyping.current ? setDraft : finish)(target.value)}
        onKeyDown={onKeyDown}
        onPointerDown={() => (isTyping.current = false)}
        onBlur={() => finish(draft)}
      >
        {isCurrent ? <CountryOptions /> : <CountryOption code={code} />}
      </select>
    </span>
  )
}

interface TextCellProps extends ComponentProps<'input'> {
  value: string
  /** What is wrong with the text, or `''`. */
  check: (text: string) => string
  onCommit: (text: string) => void
}

/** Writes on Enter or on leaving, and not at each key, since a write may sort the row away. */
function TextCell({ value, check, onCommit, ...props }: TextCellProps) {
  const [draft, setDraft] = useState<string>()
  const problem = draft === undefined ? '' : check(draft)

  function finish() {
    setDraft(undefined)
    if (draft !== undefined && !problem) onCommit(draft)
  }
  function onKeyDown({ key, nativeEvent }: KeyboardEvent) {
    if (nativeEvent.isComposing) return
    if (key === 'Escape') setDraft(undefined)
    if (key === 'Enter' && !problem) finish()
  }

  return (
    <span role="gridcell">
      <input
        {...props}
        autoComplete="off"
        enterKeyHint="done"
        aria-invalid={problem !== ''}
        data-draft={draft !== undefined}
        value={draft ?? value}
        onChange={({ target }) => setDraft(target.value)}
        onKeyDown={onKeyDown}
        onBlur={finish}
      />
      {problem && (
        <span className="error" role="alert">
          {problem}
        </span>
      )}
    </span>
  )
}
