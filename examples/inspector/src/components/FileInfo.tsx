import { collapseAll, expandAll, replaceFile, sample } from '../actions'
import { formatSize } from '../format'

export function FileInfo({ file }: { file: File }) {
  return (
    <footer>
      <p className="muted">
        <strong>{file.name}</strong> · {formatSize(file.size)} ·{' '}
        {file === sample ? (
          <>
            from <a href="https://github.com/octokit/webhooks">@octokit/webhooks-examples</a> (MIT)
          </>
        ) : (
          <button className="link" onClick={() => replaceFile(sample)}>
            Open the sample
          </button>
        )}
      </p>
      <div className="actions">
        <button className="link" onClick={expandAll}>
          Expand all
        </button>
        <button className="link" onClick={collapseAll}>
          Collapse all
        </button>
      </div>
    </footer>
  )
}
