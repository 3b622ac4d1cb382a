import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createGraph, field, rule } from './index'

const run = () => ({})

test('draws fields, rules, optional inputs and overlaps', () => {
  const price = field('price', { description: 'In cents' })
  const graph = createGraph([
    rule({ name: 'show', inputs: { sums: field('sums') }, outputs: { text: field('text') }, run }),
    rule({
      name: 'net',
      description: 'Før avgift',
      inputs: { again: field('price'), price, off: field('off').optional() },
      outputs: { net: field('sums.net') },
      run,
    }),
  ])
  expect(graph.toMermaid().split('\n  ')).toEqual([
    'flowchart TD',
    'f0(["price: In cents"])',
    'f1(["off"])',
    'f2(["sums.net"])',
    'f3(["sums"])',
    'f4(["text"])',
    'r0["net: Før avgift"]',
    'r1["show"]',
    'f0 --> r0',
    'f1 -.-> r0',
    'r0 --> f2',
    'f3 --> r1',
    'r1 --> f4',
    'f2 --- f3',
  ])
})

test('any name or description stays inside its label, as text', () => {
  const syntax = ['"]', '\n', '<b>', '`', '%%{init}%%', '#35;', '$$', '**', '1. ', 'direction TB']
  const unit = fc.oneof(fc.constantFrom(...syntax), fc.string({ unit: 'binary', maxLength: 2 }))
  const property = fc.property(fc.string({ unit, minLength: 1 }), (middle) => {
    const text = `a${middle}z`
    const outputs = { out: field('out', { description: text }) }
    const diagram = createGraph([rule({ name: text, inputs: {}, outputs, run })]).toMermaid()
    const shape = /^flowchart TD\n {2}f0\(\["out: (.*)"\]\)\n {2}r0\["\1"\]\n {2}r0 --> f0$/
    const [, label] = shape.exec(diagram)
    expect(label.replace(/#\d+;/g, '_')).not.toMatch(/["<>`%#$*&\\\]]|\. |direction /)
    const decoded = label.replace(/#(\d+);/g, (_, code) => String.fromCodePoint(code))
    expect(decoded).toBe(text.replace(/\s+/g, ' '))
  })
  fc.assert(property)
})
