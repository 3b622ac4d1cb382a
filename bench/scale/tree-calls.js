// Every function that goes through a whole tree. Each takes the library, a list of trees and a
// function that makes an equal list, and returns the call to time. The limits try the same calls.
const bump = (value) => (typeof value === 'number' ? value + 1 : value)

const withTwin = (call) => (library, tree, makeTwin) => {
  const twin = makeTwin()
  return () => call(library, tree, twin)
}
const alone = (call) => (library, tree) => () => call(library, tree)

export const TREE_CALLS = {
  walk: alone(({ walk }, tree) => {
    let count = 0
    for (const { path } of walk(tree)) count += path.length
    return count
  }),
  findDeep: alone(({ findDeep }, tree) => findDeep(tree, (value) => value === true)),
  mapLeaves: alone(({ mapLeaves }, tree) => mapLeaves(tree, bump)),
  mapDeep: alone(({ mapDeep }, tree) => mapDeep(tree, bump)),
  omitDeep: alone(({ omitDeep }, tree) => omitDeep(tree, ['id', /_url$/])),
  pruneDeep: alone(({ pruneDeep }, tree) => pruneDeep(tree, (value) => value === null)),
  sortKeysDeep: alone(({ sortKeysDeep }, tree) => sortKeysDeep(tree)),
  flatten: alone(({ flatten }, tree) => flatten(tree)),
  freezeDeep: alone(({ freezeDeep }, tree) => freezeDeep(tree)),
  selectAll: alone(({ selectAll }, tree) => selectAll(tree, '**.login')),
  updateAll: alone(({ updateAll }, tree) => updateAll(tree, '**.id', bump)),
  setAll: alone(({ setAll }, tree) => setAll(tree, '**.id', -1)),
  removeAll: alone(({ removeAll }, tree) => removeAll(tree, '**.id')),
  renameKeys: alone(({ renameKeys }, tree) => renameKeys(tree, { id: 'uid' }, { deep: true })),
  ...Object.fromEntries(
    ['camelKeys', 'snakeKeys', 'kebabKeys', 'pascalKeys'].map((name) => [
      name,
      alone((library, tree) => library[name](tree, { onCollision: 'last' })),
    ]),
  ),
  isEqual: withTwin(({ isEqual }, tree, twin) => isEqual(tree, twin)),
  reconcile: withTwin(({ reconcile }, tree, twin) => reconcile(tree, twin)),
  diff: withTwin(({ diff }, tree, twin) => diff(tree, twin)),
  mergeDeep: withTwin(({ mergeDeep }, tree, twin) => mergeDeep({ ...tree }, { ...twin })),
  createMerge: withTwin(({ createMerge }, tree, twin) =>
    createMerge({ arrays: 'index' })(tree, twin),
  ),
  query: alone(({ query }, tree) => query(tree, '$..login')),
  updateQuery: alone(({ updateQuery }, tree) => updateQuery(tree, '$..id', bump)),
  resolveRefs: alone(({ resolveRefs }, tree) => resolveRefs(tree)),
  toJsonPatch: alone(({ toJsonPatch }, value) => toJsonPatch([{ op: 'add', path: ['a'], value }])),
  applyJsonPatch: withTwin(({ applyJsonPatch }, tree, value) =>
    applyJsonPatch(tree, [{ op: 'test', path: '', value }]),
  ),
  applyMergePatch: withTwin(({ applyMergePatch }, tree, twin) =>
    applyMergePatch({ ...tree }, { ...twin }),
  ),
  createMergePatch: withTwin(({ createMergePatch }, tree, twin) =>
    createMergePatch({ ...tree }, { ...twin }),
  ),
}

export async function loadLibrary() {
  return { ...(await import('bough')), ...(await import('bough/json')) }
}
