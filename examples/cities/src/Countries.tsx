import { useValue } from 'bough/react'
import { memo } from 'react'
import { countryName, formatCount, formatNumber } from './format'
import { page } from './store'
import { useStill } from './use-still'
import { countries, groupOf } from './views'

/** Radio buttons, so that the whole list is one stop for the Tab key. */
export function Countries() {
  const codes = useStill(useValue(countries, 'keys'))
  const chosen = useValue(page, 'country')
  const isChosenEmpty = chosen !== null && !codes.includes(chosen)
  return (
    <div className="countries" role="radiogroup" aria-label="Countries">
      {[null, ...(isChosenEmpty ? [chosen] : []), ...codes].map((code) => (
        <Country key={code ?? 'all'} code={code} isChosen={code === chosen} />
      ))}
    </div>
  )
}

const Country = memo(function Country({
  code,
  isChosen,
}: {
  code: string | null
  isChosen: boolean
}) {
  const group = useValue(groupOf(code))
  return (
    <label>
      <input
        type="radio"
        name="country"
        className="visually-hidden"
        checked={isChosen}
        onChange={() => page.assign({ country: code })}
      />
      <strong>{code === null ? 'All countries' : countryName(code)}</strong>
      <span>{formatCount(group?.count ?? 0)}</span>
      <span>{formatNumber(group?.sums.population ?? 0)} people</span>
    </label>
  )
})
