import { formatCount, fresh, listState, range, recordState, scatter } from '../data/generated.js'
import { faster, within } from './floors.js'
import { adaptAll, onCollections, PATH_SETTERS, PRODUCERS } from './writers.js'
import { RIVALS, writeWorkload } from './writers.js'

const DEEP_PATH = ['app', 'user', 'profile', 'address', 'zip']

/** Eight keys at each level. Only the ones on the path lead further, as no write sees the rest. */
function deepState(shape, level = 0) {
  if (level === DEEP_PATH.length) return 0
  const entries = range(8, (at) =>
    at === 4
      ? [DEEP_PATH[level], deepState(shape, level + 1)]
      : [`k${shape}_${level}_${at}`, { at }],
  )
  return Object.fromEntries(entries)
}

const deep = {
  makeState: (_size, shape) => fresh(deepState(shape)),
  targetsOf: () => [DEEP_PATH],
  pathOf: (path) => path,
  mutate(state, _path, zip) {
    state.app.user.profile.address.zip = zip
  },
  byHand(state, _path, zip) {
    const { app } = state
    const { user } = app
    const profile = { ...user.profile, address: { ...user.profile.address, zip } }
    return { ...state, app: { ...app, user: { ...user, profile } } }
  },
}

const list = {
  makeState: listState,
  targetsOf: ({ rows }) => range(rows.length, (turn) => scatter(turn, rows.length)),
  pathOf: (index) => ['rows', index, 'value'],
  mutate(state, index, value) {
    state.rows[index].value = value
  },
  byHand(state, index, value) {
    const rows = state.rows.slice()
    rows[index] = { ...rows[index], value }
    return { ...state, rows }
  },
}

const record = {
  makeState: recordState,
  targetsOf: ({ users }) => Object.keys(users).map((_, at, keys) => keys[scatter(at, keys.length)]),
  pathOf: (key) => ['users', key, 'value'],
  mutate(state, key, value) {
    state.users[key].value = value
  },
  byHand: (state, key, value) => ({
    ...state,
    users: { ...state.users, [key]: { ...state.users[key], value } },
  }),
}

const loadSetIn = async () => (await import('bough')).setIn

function contendersFor({ pathOf, mutate, byHand }) {
  const byPath = (set) => ({ write: (state, target, value) => set(state, pathOf(target), value) })
  return {
    ...adaptAll({ bough: loadSetIn }, byPath),
    'hand-written': () => ({ write: byHand }),
    ...adaptAll(PATH_SETTERS, byPath),
    ...adaptAll(PRODUCERS, (produce) => ({
      write: (state, target, value) => produce(state, (draft) => mutate(draft, target, value)),
    })),
    'Immutable.js collections': () =>
      onCollections((state, target, value) => state.setIn(pathOf(target), value)),
  }
}

function setRow(name, title, data, size, floors, contenders = contendersFor(data)) {
  const workload = writeWorkload({ ...data, size })
  return { name, title, floors, contenders, workload, inBrowser: true, inEveryEngine: true }
}

async function boughOnEntityMap() {
  const { EntityMap } = await import('bough')
  return {
    ...(await onRecord.bough()),
    fromPlain: (state) => ({ ...state, users: new EntityMap(Object.entries(state.users)) }),
    toPlain: (state) => ({ ...state, users: Object.fromEntries(state.users) }),
  }
}

const onRecord = contendersFor(record)
const { bough: boughByTuple, ...deepRivals } = contendersFor(deep)

export const setRows = [
  setRow(
    'set-deep',
    '`setIn`, 5 levels of 8 keys. bough takes a string path, and the rivals a ready array.',
    deep,
    8,
    [faster(3.5, ['immer']), faster(1, RIVALS)],
    {
      ...adaptAll({ bough: loadSetIn }, (setIn) => ({
        write: (state, _path, zip) => setIn(state, 'app.user.profile.address.zip', zip),
      })),
      'bough (tuple)': boughByTuple,
      ...deepRivals,
    },
  ),
  setRow('set-array', '`setIn` in an array of 10,000 rows.', list, 10_000, [
    within(1.15, ['hand-written']),
  ]),
  ...[1000, 10_000].map((size) =>
    setRow(
      `set-record-${size / 1000}k`,
      `\`setIn\` in a record of ${formatCount(size)} string keys.`,
      record,
      size,
      [faster(1.5, ['hand-written']), within(1.1, RIVALS)],
    ),
  ),
  setRow('set-entities', 'One write to a table of 100,000 entities.', record, 100_000, [], {
    'bough (EntityMap)': boughOnEntityMap,
    'bough (plain record)': onRecord.bough,
    'hand-written': onRecord['hand-written'],
    'Immutable.js collections': onRecord['Immutable.js collections'],
  }),
]
