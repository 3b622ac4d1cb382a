import { prose, range, scatter } from '../data/generated.js'

/**
 * A store is a list of items with ids. `pathAt(turn, size)` gives the index of the item that an edit
 * changes, and the keys from there to a text.
 */
const CHATS = {
  title: (size) => `${size} chats of 100 messages, ${size / 10} MB`,
  size: 200,
  item: (index, photo) => ({
    id: `chat-${index}`,
    // Equal texts would be stored once, so each image gets a fragment of its own.
    ...(index % 20 === 0 && { image: `${photo}#${index}` }),
    title: prose(index, 30),
    messages: range(100, (at) => ({
      id: `message-${index}-${at}`,
      role: at % 2 ? 'assistant' : 'user',
      sentAt: 1_700_000_000_000 + at,
      text: prose(index * 100 + at, at % 2 ? 1550 : 200),
    })),
  }),
  pathAt: (turn, size) => [scatter(turn, size), 'messages', 99, 'text'],
}

export const STORES = {
  chats: CHATS,
  /** Each chat gets an image when the store is filled, in the form that the contender can keep. */
  images: {
    ...CHATS,
    title: (size) => `${size} chats of 10 messages, each with an image of 1 MB`,
    item: (index) => {
      const { id, title, messages } = CHATS.item(index)
      return { id, title, messages: messages.slice(0, 10) }
    },
    pathAt: (turn, size) => [scatter(turn, size), 'messages', 9, 'text'],
    imageBytes: 1_000_000,
  },
  entities: {
    title: (size) => `${size.toLocaleString('en')} entities, which bough has in an \`EntityMap\``,
    size: 100_000,
    item: (index, photo) => ({
      id: `task-${index}`,
      text: prose(index, 42),
      done: false,
      due: index,
      ...(index === 0 && { image: photo }),
    }),
    pathAt: (turn, size) => [scatter(turn, size), 'text'],
  },
}
