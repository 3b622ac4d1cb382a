/**
 * Test files that need no install, but take too long for `npm test`. `npm run test:package` runs them,
 * and so does `npm test` with a filter that matches them. The paths start at the repository's root.
 */
export const slowTests = [
  // These work through millions of nodes or hundreds of megabytes, to reach a limit.
  'packages/core/src/limits.test.ts',
  'packages/json/src/query/query.test.ts',
  'packages/json/src/text/{parse,stringify}-json.test.ts',
  'packages/persist/src/memory.test.ts',
  // Each run of these properties is a long story.
  'packages/core/src/batch/{batch-matches,large-batch}.test.ts',
  'packages/persist/src/in-place.property.test.ts',
  'packages/persist/src/pieces/{following,pieces.property,races}.test.ts',
  'packages/persist/src/{accounts-,}simulation.test.ts',
  'packages/react/src/route-selectors.property.test.tsx',
  'packages/store/src/view/view-of.property.test.ts',
  // These start a compiler, a bundler or a thread for each case.
  'test/conformance/json-entry.test.ts',
  'test/docs/{chat-app,claims,code-blocks,comparison,harness,json}.test.ts',
  'test/package/{baseline,size}.test.ts',
]
