// What a test's repository holds. The samples are model-written.

export const url = 'https://github.com/acme/kiln';

export const day = (number: number) =>
  new Date(Date.UTC(2024, 0, number)).toISOString().replace('.000', '');

let lastId = 9000;

function post(body: string) {
  return {
    body,
    author: { login: 'asker' } as { login: string } | null,
    createdAt: day(1),
    upvoteCount: 0,
    reactions: {} as Record<string, number>,
    /** Oldest first. */
    edits: [] as { diff: string; editedAt: string; deletedAt?: string; editor: object | null }[],
  };
}

export function comment(body: string, more = {}) {
  return {
    ...post(body),
    author: { login: 'helper' },
    databaseId: ++lastId,
    isAnswer: false,
    isMinimized: false,
    deletedAt: null,
    replies: [],
    ...more,
  };
}

export function discussion(number: number, more = {}) {
  return {
    ...post(`Text of ${number}.`),
    number,
    title: `Discussion ${number}`,
    updatedAt: day(number),
    category: 'q-a',
    labels: [] as string[],
    closed: false,
    locked: false,
    pinned: false,
    comments: [],
    ...more,
  };
}

/** The keys of a post that has had these texts, a day apart. */
export function edited(...texts: string[]) {
  const editor = { login: 'editor' };
  const edits = texts.map((diff, index) => ({ diff, editedAt: day(index + 1), editor }));
  return { body: texts.at(-1), edits };
}

export function repository(discussions, more = {}) {
  return {
    name: 'kiln',
    url,
    description: 'Fires pots.',
    isPrivate: false,
    hasDiscussionsEnabled: true,
    categories: [
      { slug: 'ideas', name: 'Ideas', description: 'What could be.', isAnswerable: false },
      { slug: 'q-a', name: 'Q&A', description: null, isAnswerable: true },
    ],
    discussions,
    ...more,
  };
}

export const times = <Item>(count: number, make: (number: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index + 1));
