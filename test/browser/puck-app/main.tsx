// Puck, the visual editor, with a page of headings. puck.test.ts and bench/puck.js drive it.
import { Puck, type Config, type Data } from '@puckeditor/core'
import { createRoot } from 'react-dom/client'
import { probe, settings } from './probe'

const config: Config<{ Heading: { title: string } }> = {
  components: {
    Heading: {
      fields: { title: { type: 'text', label: 'Text' } },
      defaultProps: { title: 'New' },
      render: ({ title }) => <h2 style={{ margin: 0, padding: 24 }}>{title}</h2>,
    },
  },
}

const data: Data = {
  root: { props: {} },
  content: Array.from({ length: Number(settings.get('blocks')) }, (_, at) => ({
    type: 'Heading',
    props: { id: `block-${at}`, title: `Block ${at}` },
  })),
}

probe.mount = () =>
  createRoot(document.querySelector('main')!).render(
    <Puck config={config} data={data} onChange={(next) => (probe.data = next)} />,
  )
