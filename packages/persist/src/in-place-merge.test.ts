// A merge borrows the store's own objects, to save decoding them. One that was changed in place must not make
// the entry seem to have that change already.
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { saveNow, syncTabs } from '.'
import { open, settle } from '../test-support/apps'
import { createRandom, SimulatedBrowser } from '../test-support/simulated-browser'

afterEach(() => void vi.unstubAllGlobals())

const COUNT = 8
const createChats = (padding: number) =>
  Array.from({ length: COUNT }, (_, id) => ({
    id,
    title: 'x'.repeat(padding),
    reply: { text: '' },
  }))

type Chats = ReturnType<typeof createChats>

const STREAMS = {
  'into the object': (chats: Chats, at: number) => {
    chats[at]!.reply.text += 'word'
    return [...chats]
  },
  'into an object that is then copied': (chats: Chats, at: number) => {
    chats[at]!.reply.text += 'word'
    return chats.with(at, { ...chats[at]!, reply: { ...chats[at]!.reply } })
  },
}

function openBrowser(seed: number) {
  const browser = new SimulatedBrowser(createRandom(seed), 'synchronous')
  async function rest() {
    do await settle()
    while (browser.step())
  }
  async function start(name: string, config = {}) {
    const { window, storage, leave } = browser.openTab(name)
    vi.stubGlobal('window', window)
    const app = open({ chats: [] as Chats, draft: '' }, storage, config)
    await rest()
    return { ...app, leave, chats: () => app.store.getState().chats }
  }
  return { start, rest }
}

// A piece holds three chats of the first size, and one of the second.
describe.each([400, 1480])('after a tab has left, a reply in chats of %i', (padding) => {
  test.each(Object.entries(STREAMS))('is saved if it is streamed %s', async (_, stream) => {
    for (let seed = 0; seed < COUNT * COUNT; seed++) {
      const [renamed, streamed] = [seed % COUNT, Math.floor(seed / COUNT)]
      const { start, rest } = openBrowser(seed)
      const tab = await start('streaming')
      tab.set({ chats: createChats(padding) })
      await rest()
      const other = await start('leaving')
      other.set({
        chats: other.chats().with(renamed, { ...other.chats()[renamed]!, title: 'New' }),
      })
      other.leave()
      const asked = { ...tab.chats()[streamed]!, reply: { text: 'First ' } }
      tab.set({ chats: tab.chats().with(streamed, asked) })
      await rest()
      tab.set({ draft: 'This write takes in what the other tab has left' })
      await rest()
      tab.set({ chats: stream(tab.chats(), streamed) })
      void saveNow(tab.store)
      await rest()

      const expected = createChats(padding)
      expected[renamed]!.title = 'New'
      expected[streamed]!.reply.text = 'First word'
      expect((await start('visitor')).chats(), `seed ${seed}`).toEqual(expected)
    }
  })
})

test.each(Object.entries(STREAMS))(
  'after another tab has taken its edit back, a reply is saved if it is streamed %s',
  async (_, stream) => {
    const { start, rest } = openBrowser(0)
    const other = await start('undoing')
    const chats = createChats(400)
    other.set({ chats: chats.slice(0, 4) })
    await rest()
    const tab = await start('streaming', { saveDelay: 60_000 })
    onTestFinished(syncTabs(tab.store))
    tab.set({ chats: [...tab.chats(), chats[5]] })
    other.set({ chats: chats.slice(0, 5) })
    await rest()
    tab.set({ chats: stream(tab.chats(), 5) })
    other.set({ chats: chats.slice(0, 4) })
    await rest()
    await saveNow(tab.store)
    await rest()

    const replies = (await start('visitor')).chats().map(({ reply }) => reply.text)
    expect(replies).toEqual(['', '', '', '', 'word'])
  },
)
