const ID = 'virtual:webhook-sample'

/** Serves one payload of `@octokit/webhooks-examples`, whose whole index is over 4 MB, as text. */
export function webhookSample() {
  return {
    name: 'webhook-sample',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    async load(id) {
      if (id !== `\0${ID}`) return undefined
      const index = await import('@octokit/webhooks-examples', { with: { type: 'json' } })
      const payload = index.default
        .find((event) => event.name === 'pull_request')
        ?.examples.find((example) => example.action === 'opened')
      if (!payload) this.error('@octokit/webhooks-examples has no pull_request.opened payload')
      return `export default ${JSON.stringify(JSON.stringify(payload, null, 2))}`
    },
  }
}
