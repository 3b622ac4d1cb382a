import { range, scatter } from '../data/generated.js'

const WORDS = 'the of state and a change is saved to in piece that for "quoted" with line\n'.split(
  ' ',
)

function sentence(seed, length) {
  let text = ''
  for (let next = seed + 1; text.length < length; next = (next * 48_271) % 2_147_483_647) {
    text += `${WORDS[next % WORDS.length]}${next % 97} `
  }
  return text
}

/**
 * A store is a list of items with ids. `pathAt(turn, size)` gives the index of the item that an edit
 * changes, and the keys from there to a text.
 */
export const STORES = {
  chats: {
    title: (size) => `${size} chats of 100 messages, ${size / 10} MB`,
    size: 200,
    item: (index) => ({
      id: `chat-${index}`,
      title: sentence(index, 30),
      messages: range(100, (at) => ({
        id: `message-${index}-${at}`,
        role: at % 2 ? 'assistant' : 'user',
        sentAt: 1_700_000_000_000 + at,
        text: sentence(index * 100 + at, at % 2 ? 1550 : 200),
      })),
    }),
    pathAt: (turn, size) => [scatter(turn, size), 'messages', 99, 'text'],
  },
  entities: {
    title: (size) => `${size.toLocaleString('en')} entities, which bough has in an \`EntityMap\``,
    size: 100_000,
    item: (index) => ({ id: `task-${index}`, text: sentence(index, 40), done: false, due: index }),
    pathAt: (turn, size) => [scatter(turn, size), 'text'],
  },
}
