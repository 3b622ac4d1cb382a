// Tabs sign out, switch accounts, undo and leave at random moments, while replies are being streamed. Each
// edit has a word of its own, which marks it wherever it goes. Set RUNS and SEED to explore further.
import { createHistory } from '@bough/store'
import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { saveNow, syncTabs } from '.'
import { open, settle } from '../test-support/apps'
import { createRandom, SimulatedBrowser, SORTS, type Sort } from '../test-support/simulated-browser'

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

const ACTIONS = 70
const MOST_STEPS = 20_000
const ACCOUNTS = ['ann', 'bob']
const EXPECTED = ['EDIT_CONFLICT', 'STORAGE_FAILED', 'SIGNED_OUT', 'CHANGED_IN_PLACE']

type Message = { id: string; text: string }
const createDefaults = () => ({ inbox: [] as Message[], archive: [] as Message[], title: '' })

/** A word names its account, as `<ann12>` does. */
const wordsIn = (value: unknown): string[] => JSON.stringify(value).match(/<\w+>/g) ?? []
const accountOf = (word: string) => ACCOUNTS.find((account) => word.includes(account))!
/** A key may also have a writer's random name in it. */
const ownerOf = (key: string) => ACCOUNTS.find((account) => key.split(/\W/).includes(account))

function openTab(browser: SimulatedBrowser, label: string, account: string, random) {
  const { window, storage, leave } = browser.openTab(label)
  vi.stubGlobal('window', window)
  const app = open(createDefaults(), storage, { name: account, saveDelay: [0, 0, 100][random(3)] })
  const stopSync = random(3) > 0 ? syncTabs(app.store) : undefined
  return {
    ...app,
    label,
    account,
    history: createHistory(app.store),
    streamsInPlace: random(2) === 0,
    reply: undefined as Message | undefined,
    /** The words that it has written since the tabs were last at rest. */
    recent: [] as string[],
    leave: () => (leave(), stopSync?.()),
  }
}

type Tab = ReturnType<typeof openTab>

function noteReports(tab: Tab) {
  const reports = tab.codes().filter((code) => code === 'SIGNED_OUT').length
  if (reports > (tab.reports ?? 0)) tab.mayBeUnaware = false
  tab.reports = reports
}

async function simulate(sort: Sort, browser: SimulatedBrowser, random) {
  const { trace } = browser
  const failEvery = sort === 'pieces' ? [0, 8][random(2)]! : 0
  /** The words that must be found, and those that must not. Any other may stay or go. */
  const owed = new Set<string>()
  const doomed = new Set<string>()
  /** The accounts that have been signed out of since the tabs were last at rest, and by which tabs. */
  let signOuts: [account: string, tab: Tab][] = []
  /** For each of those sign-outs, either the tab that has made it or the others of its account. */
  let stayers: Tab[] = []
  let count = 0
  const checked = { owed: 0, doomed: 0 }
  const start = () => openTab(browser, `tab${++count}`, ACCOUNTS[random(4) === 0 ? 1 : 0]!, random)
  const tabs = [start(), start(), start()]
  const everyTab = [...tabs]
  const excuse = (words: string[]) => words.forEach((word) => owed.delete(word))
  const textsOf = (account: string) =>
    browser.everything().filter(([key]) => ownerOf(key) === account)

  function edit(tab: Tab) {
    const word = `<${tab.account}${++count}>`
    const { inbox, archive } = tab.store.getState()
    const isOnOldData = wordsIn(tab.store.getState()).some((each) => doomed.has(each))
    const reply = inbox.find(({ id }) => id === tab.reply?.id)
    const choice = random(10)
    if (choice < 4 && reply && tab.streamsInPlace) {
      reply.text += word
      tab.set({ inbox: [...inbox] })
    } else if (choice < 4 && reply) {
      tab.set({
        inbox: inbox.map((each) => (each === reply ? { ...each, text: each.text + word } : each)),
      })
    } else if (choice === 4 && inbox.length > 0) {
      tab.set({ inbox: inbox.slice(1), archive: [...archive, inbox[0]] })
      return trace.push(`${tab.label} archives ${inbox[0]!.id}`)
    } else {
      tab.reply = { id: word, text: 'Some words. '.repeat(random(3) * 40) }
      tab.set({ inbox: [...inbox, tab.reply] })
    }
    trace.push(`${tab.label} writes ${word}${isOnOldData ? ' on old data' : ''}`)
    tab.recent.push(word)
    if (isOnOldData) doomed.add(word)
    // A tab that has yet to hear of a sign-out drops its edits then.
    else if (!signOuts.some(([account, by]) => account === tab.account && by !== tab)) {
      if (!tab.mayBeUnaware) owed.add(word)
    }
  }

  function undo(tab: Tab) {
    const before = wordsIn(tab.store.getState())
    tab.history[random(3) === 0 ? 'redo' : 'undo']()
    const after = wordsIn(tab.store.getState())
    excuse(before.filter((word) => !after.includes(word)))
    trace.push(`${tab.label} undoes or redoes, to ${after.join()}`)
  }

  function signOut(tab: Tab) {
    const stored = wordsIn(textsOf(tab.account))
    const shown = wordsIn(tab.store.getState())
    // Only a tab that has loaded the entry can tell it from a new one that another tab makes meanwhile.
    for (const word of stored)
      if (!tabs.some((each) => each !== tab && each.recent.includes(word))) doomed.add(word)
    for (const word of shown) if (tab.recent.includes(word)) doomed.add(word)
    excuse([...owed].filter((word) => accountOf(word) === tab.account))
    void tab.store.persist.clearStorage()
    // A report of an earlier sign-out does not show that a tab knows of this one.
    tabs.forEach(noteReports)
    for (const other of tabs) if (other.account === tab.account) other.mayBeUnaware = other !== tab
    expect(wordsIn(tab.store.getState())).toEqual([])
    signOuts.push([tab.account, tab])
    const others = tabs.filter((other) => other !== tab && other.account === tab.account)
    stayers.push(...(random(2) === 0 ? [tab] : others))
    trace.push(`${tab.label} signs out`)
  }

  /** Without transactions, some tab has to undo a write that was made in ignorance of a sign-out. */
  const mustStay = (tab: Tab) => sort !== 'pieces' && stayers.includes(tab)

  function depart(tab: Tab) {
    // Another storage has no rescue.
    if (sort === 'asynchronous') excuse(tab.recent)
  }

  async function runUntilQuiet() {
    for (let steps = 0; await settle(), browser.step(); steps++) {
      expect(steps, 'the tabs stop writing').toBeLessThan(MOST_STEPS)
    }
  }

  async function comeToRest() {
    browser.failEvery = 0
    for (const wait of [0, 600, 2100, 2100]) {
      await vi.advanceTimersByTimeAsync(wait)
      await runUntilQuiet()
      for (const { store } of tabs) saveNow(store).catch(() => {})
      // Any other storage is read again only with the next edit.
      if (sort === 'asynchronous') for (const tab of tabs) tab.set({ title: `${++count}` })
      await runUntilQuiet()
    }
    // Such edits may have replaced each other in every round. A tab makes its own again when it reads alone.
    for (const tab of sort === 'asynchronous' ? tabs : []) {
      tab.set({ title: `${++count}` })
      saveNow(tab.store).catch(() => {})
      await runUntilQuiet()
    }
    for (const account of ACCOUNTS) {
      const visitor = openTab(browser, `tab${++count}`, account, random)
      await runUntilQuiet()
      const { inbox, archive } = visitor.store.getState()
      const ids = [...inbox, ...archive].map(({ id }) => id)
      expect(ids, 'each message once').toEqual([...new Set(ids)])
      everyTab.push(visitor)
      const hasReport = everyTab.some(({ codes }) => codes().includes('EDIT_CONFLICT'))
      const replaced = hasReport
        ? textsOf(account).filter(([key]) => key.includes('.replaced'))
        : []
      const found = wordsIn([inbox, archive, replaced])
      const own = [...owed].filter((word) => accountOf(word) === account)
      expect(
        own.filter((word) => !found.includes(word)),
        'lost',
      ).toEqual([])
      checked.owed += own.length
      visitor.leave()
      await runUntilQuiet()
    }
    for (const [key, text] of browser.everything()) {
      const strays = wordsIn(text).filter(
        (word) => doomed.has(word) || accountOf(word) !== ownerOf(key),
      )
      expect(strays, `left in ${key}`).toEqual([])
    }
    for (const { codes } of everyTab)
      expect(codes().filter((code) => !EXPECTED.includes(code))).toEqual([])
    checked.doomed = doomed.size
    signOuts = []
    stayers = []
    for (const tab of tabs) tab.recent = []
    trace.push('rest')
    vi.advanceTimersByTime(11_000)
  }

  for (let action = 0; action < ACTIONS; action++) {
    browser.failEvery = failEvery
    const index = random(tabs.length)
    const tab = tabs[index]!
    const choice = random(100)
    noteReports(tab)
    if (choice < 70) edit(tab)
    else if (choice < 78) undo(tab)
    else if (choice < 81) signOut(tab)
    else if (choice < 86 && !mustStay(tab)) {
      depart(tab)
      tab.account = ACCOUNTS.find((account) => account !== tab.account)!
      tab.mayBeUnaware = signOuts.length > 0
      tab.store.persist.setOptions({ name: tab.account })
      if (random(2) === 0) void tab.store.persist.rehydrate()
      trace.push(`${tab.label} switches to ${tab.account}`)
    } else if (choice < 93 && !mustStay(tab)) {
      depart(tab)
      tab.leave()
      everyTab.push((tabs[index] = start()))
      tabs[index].mayBeUnaware = signOuts.length > 0
      trace.push(`${tab.label} leaves, and ${tabs[index].label} opens ${tabs[index].account}`)
    } else if (choice > 94) await comeToRest()

    for (const { store, account } of tabs) {
      expect(wordsIn(store.getState()).filter((word) => accountOf(word) !== account)).toEqual([])
    }
    vi.advanceTimersByTime(1 + random(30))
    for (let steps = random(12); steps > 0; steps--) {
      await settle()
      browser.step()
    }
    await settle()
  }
  await comeToRest()
  for (const tab of tabs) tab.leave()
  vi.clearAllTimers()
  return checked
}

test.each(SORTS)(
  "%s: no data outlasts its sign-out or reaches another's entry, and no other edit is lost unreported",
  async (sort) => {
    vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] })
    const runs = Math.ceil(fc.readConfigureGlobal().numRuns! / 20)
    const total = { owed: 0, doomed: 0 }
    await fc.assert(
      fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), async (seed) => {
        const random = createRandom(seed)
        const browser = new SimulatedBrowser(random, sort)
        const { owed, doomed } = await simulate(sort, browser, random).catch((cause: unknown) => {
          throw new Error(browser.trace.join('\n').replaceAll('Some words. ', ''), { cause })
        })
        total.owed += owed
        total.doomed += doomed
      }),
      { numRuns: runs },
    )
    // A model that excused or spared too much would show here.
    expect(total.owed).toBeGreaterThan(runs * 10)
    expect(total.doomed).toBeGreaterThan(runs * 2)
  },
)
