// The open tasks in order of `due`, with the total of their points, kept up to date by each library.
// Each loader gives `bind(rows, isGrouped)`. That fills a store, and returns `write(at, field, value)` and
// `watch()`, which builds the view and listens to it as a page would. It returns `shown`, in which the
// listeners keep `total` and `lists`, the sorted ids by the name of each list, and `stop()`.

export const COLUMNS = Array.from({ length: 10 }, (_, index) => `column${index}`)

const listNames = (isGrouped) => (isGrouped ? COLUMNS : ['all'])

/** What an app works out when it has no help. */
export function computeView(rows, isGrouped) {
  const open = rows.filter((row) => !row.done).sort((a, b) => a.due - b.due)
  const lists = Object.fromEntries(listNames(isGrouped).map((name) => [name, []]))
  let total = 0
  for (const row of open) {
    lists[isGrouped ? row.column : 'all'].push(row.id)
    total += row.points
  }
  return { lists, total }
}

/** `how` is 'viewOf' or 'computed', and `layout` is 'EntityMap' or 'array'. */
export async function loadBough(how, layout) {
  const [{ EntityMap }, { computed, sliceOf, viewOf }, { createStore }] = await Promise.all([
    import('bough'),
    import('bough/store'),
    import('zustand/vanilla'),
  ])
  return (rows, isGrouped) => {
    const isArray = layout === 'array'
    const store = createStore(() => ({ rows: isArray ? rows : EntityMap.from(rows, 'id') }))
    const table = sliceOf(store, 'rows')

    function slicesOfView() {
      const view = viewOf(table, {
        where: (row) => !row.done,
        sortBy: (row) => row.due,
        groupBy: isGrouped ? (row) => row.column : undefined,
        sum: { points: (row) => row.points },
      })
      const listOf = (name) => view.at(isGrouped ? ['groups', name, 'keys'] : 'keys')
      return { listOf, total: view.at('sums.points') }
    }
    function slicesOfComputed() {
      const view = computed(table, (all) => computeView([...all.values()], isGrouped))
      return { listOf: (name) => view.at(['lists', name]), total: view.at('total') }
    }
    function watch() {
      const { listOf, total } = how === 'viewOf' ? slicesOfView() : slicesOfComputed()
      const shown = { lists: {}, total: total.get() }
      const stops = listNames(isGrouped).map((name) => {
        shown.lists[name] = listOf(name).get()
        return listOf(name).subscribe((ids) => (shown.lists[name] = ids))
      })
      stops.push(total.subscribe((points) => (shown.total = points)))
      return { shown, stop: () => stops.forEach((stop) => stop()) }
    }
    const write = (at, field, value) => table.at([isArray ? at : rows[at].id, field]).set(value)
    return { watch, write }
  }
}

/** An index and a metric, which are quicker than its queries. */
export async function loadTinyBase() {
  const { createIndexes, createMetrics, createStore } = await import('tinybase')
  return (rows, isGrouped) => {
    const store = createStore().setTable('rows', Object.fromEntries(rows.map((r) => [r.id, r])))

    function watch() {
      const listOf = (cell) => (cell('done') ? [] : isGrouped ? cell('column') : 'all')
      const pointsOf = (cell) => (cell('done') ? 0 : cell('points'))
      const indexes = createIndexes(store).setIndexDefinition('open', 'rows', listOf, 'due')
      const metrics = createMetrics(store).setMetricDefinition('total', 'rows', 'sum', pointsOf)
      const shown = { lists: {}, total: metrics.getMetric('total') }
      const show = (name) => (shown.lists[name] = indexes.getSliceRowIds('open', name))
      listNames(isGrouped).forEach(show)
      indexes.addSliceRowIdsListener('open', null, (_, _index, name) => show(name))
      metrics.addMetricListener('total', (_, _metric, total) => (shown.total = total))
      return { shown, stop: () => [indexes, metrics].forEach((each) => each.destroy()) }
    }
    return { watch, write: (at, field, value) => store.setCell('rows', rows[at].id, field, value) }
  }
}

/** A live query for each list and one for the total. Writes go in as synced data, with no transaction. */
export async function loadTanStackDb() {
  const { createCollection, createLiveQueryCollection, eq, sum } = await import('@tanstack/db')
  return (rows, isGrouped) => {
    let source
    const collection = createCollection({
      getKey: (row) => row.id,
      startSync: true,
      sync: { rowUpdateMode: 'full', sync: (given) => void (source = given) },
    })
    function send(type, values) {
      source.begin()
      for (const value of values) source.write({ type, value })
      source.commit()
    }
    send('insert', rows)
    source.markReady()

    function follow(refine, show) {
      const query = (q) =>
        refine(q.from({ row: collection }).where(({ row }) => eq(row.done, false)))
      const live = createLiveQueryCollection({ query, startSync: true })
      show(live)
      const subscription = live.subscribeChanges(() => show(live), { includeInitialState: false })
      return () => {
        subscription.unsubscribe()
        void live.cleanup()
      }
    }
    function watch() {
      const shown = { lists: {} }
      const stops = listNames(isGrouped).map((name) =>
        follow(
          (open) =>
            (isGrouped ? open.where(({ row }) => eq(row.column, name)) : open)
              .orderBy(({ row }) => row.due)
              .select(({ row }) => ({ id: row.id, due: row.due })),
          (live) => (shown.lists[name] = [...live.keys()]),
        ),
      )
      stops.push(
        follow(
          (open) => open.select(({ row }) => ({ total: sum(row.points) })),
          (live) => (shown.total = live.toArray[0].total),
        ),
      )
      return { shown, stop: () => stops.forEach((stop) => stop()) }
    }
    function write(at, field, value) {
      rows[at] = { ...rows[at], [field]: value }
      send('update', [rows[at]])
    }
    return { watch, write }
  }
}
