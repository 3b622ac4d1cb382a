import { useSelect } from 'bough/react'
import { memo } from 'react'
import { REGIONS, type Countries } from '../countries'
import { countries } from '../store'
import { useFlash } from '../use-flash'

function summarize(all: Countries) {
  // A bulk edit can give a region any name.
  const names = new Set([...REGIONS, ...Object.values(all).map(({ region }) => region)])
  return [...names].map((name) => {
    const members = Object.values(all).filter((country) => country.region === name)
    const area = members.reduce((sum, country) => sum + country.area, 0)
    return { name, count: members.length, area }
  })
}

export function Summary() {
  // The result is reconciled: a region whose totals are the same keeps its identity.
  const regions = useSelect(countries, summarize)
  const largest = Math.max(...regions.map(({ area }) => area))
  return (
    <section className="panel" aria-label="Summary" ref={useFlash<HTMLElement>()}>
      <table className="summary">
        <thead className="eyebrow">
          <tr>
            <th>Region</th>
            <th>Places</th>
            <th colSpan={2}>km²</th>
          </tr>
        </thead>
        <tbody>
          {regions.map((region) => (
            <Region key={region.name} region={region} largest={largest} />
          ))}
        </tbody>
      </table>
    </section>
  )
}

interface RegionProps {
  region: ReturnType<typeof summarize>[number]
  largest: number
}

const Region = memo(function Region({ region, largest }: RegionProps) {
  return (
    <tr ref={useFlash<HTMLTableRowElement>()}>
      <th scope="row">{region.name}</th>
      <td>{region.count}</td>
      <td>
        <progress value={region.area} max={largest} aria-hidden />
      </td>
      <td>{Math.round(region.area).toLocaleString('en')}</td>
    </tr>
  )
})
