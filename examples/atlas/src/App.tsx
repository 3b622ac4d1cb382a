import { SaveNotice } from '../../shared/saving'
import { CountryList } from './CountryList'
import { Editor } from './editor/Editor'
import { BulkEdit } from './panels/BulkEdit'
import { Changes } from './panels/Changes'
import { Summary } from './panels/Summary'
import { useAtlas } from './store'
import { Toolbar } from './Toolbar'

export function App() {
  return (
    <div className="app">
      <div className="top">
        <Toolbar />
        <SaveNotice store={useAtlas} />
      </div>
      <div className="panes">
        <CountryList />
        <Editor />
        <aside>
          <Summary />
          <Changes />
          <BulkEdit />
          <p className="credit muted">
            Data from <a href="https://github.com/mledoze/countries">world-countries</a> by Mohammed
            Le Doze, under the <a href="https://opendatacommons.org/licenses/odbl/1.0/">ODbL</a>.
          </p>
        </aside>
      </div>
    </div>
  )
}
