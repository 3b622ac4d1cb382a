import { fresh } from './generated.js'

/** 329 payloads of GitHub's webhooks, 3 MB in hundreds of shapes (@octokit/webhooks-examples, MIT). */
export async function loadEvents() {
  const { default: webhooks } = await import('@octokit/webhooks-examples')
  return fresh(webhooks.flatMap(({ examples }) => examples))
}

/** 250 countries, 0.6 MB (world-countries, ODbL). */
export async function loadCountries() {
  const { default: countries } = await import('world-countries/countries.json')
  return fresh(countries)
}
