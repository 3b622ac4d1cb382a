const LINE_END = /\r\n?|\n/

interface Props {
  /** The number of the line on which `before` ends and `after` starts. */
  line: number
  before: string
  after: string
}

/** The lines around a fault, with a mark on its first character. */
export function SourceLines({ line, before, after }: Props) {
  const above = before.split(LINE_END).slice(-3)
  const start = above.pop()
  const [rest = '', ...below] = after.split(LINE_END).slice(0, 3)
  const [fault = ' ', ...end] = rest

  const plainLine = (first: number) => (text: string, index: number) => (
    <li key={index} data-line={first + index}>
      <code>{text}</code>
    </li>
  )
  return (
    <ol className="source" aria-label={`The text around line ${line}`}>
      {above.map(plainLine(line - above.length))}
      <li data-line={line} aria-current="location">
        <code>
          {start}
          <mark>{fault}</mark>
          {end.join('')}
        </code>
      </li>
      {below.map(plainLine(line + 1))}
    </ol>
  )
}
