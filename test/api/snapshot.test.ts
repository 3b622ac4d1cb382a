import ts from 'typescript-5'
import { expect, test } from 'vitest'
import { checker, entries, exportsOf } from '../test-support/api-entries'

const printer = ts.createPrinter({ removeComments: true })
const isOurs = (node: ts.Node) => !node.getSourceFile().fileName.includes('node_modules')

function print(symbol: ts.Symbol) {
  const texts = symbol.declarations!.map((node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()),
  )
  return texts.join('\n').replaceAll(/^declare /gm, '')
}

/** Core's type-level code is held by the type tests, and may be rewritten freely. */
const isShape = (node: ts.Node) =>
  isOurs(node) &&
  (ts.isInterfaceDeclaration(node) ||
    (ts.isTypeAliasDeclaration(node) &&
      !/core\/src\/.*-types\./.test(node.getSourceFile().fileName)))

/** Users depend on the types that a signature names, exported or not. */
function typesNamedIn(node: ts.Node, found: Set<ts.Symbol>) {
  let symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined
  if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol)
  if (symbol?.declarations?.every(isShape)) {
    found.add(symbol)
  }
  node.forEachChild((child) => typesNamedIn(child, found))
}

const everyExport = new Set(
  entries.flatMap(({ file }) => exportsOf(file).map(({ symbol }) => symbol)),
)
const byName = (a: ts.Symbol, b: ts.Symbol) => (a.name < b.name ? -1 : 1)

test.each(entries)('the API of $entry is the one on record', async ({ entry, file }) => {
  const exported = exportsOf(file).map(({ symbol }) => symbol)
  const reached = new Set(exported)
  for (const symbol of reached) symbol.declarations!.forEach((node) => typesNamedIn(node, reached))
  const named = [...reached].filter((symbol) => !everyExport.has(symbol))

  const sections = [exported.toSorted(byName).map(print)]
  if (named.length > 0)
    sections.push(['// Named above, but not exported', ...named.toSorted(byName).map(print)])
  const text = `${sections.flat().join('\n\n')}\n`
  await expect(text).toMatchFileSnapshot(`snapshots/${entry.replace('/', '-')}.txt`)
})
