import fc from 'fast-check';
import { expect, test } from 'vitest';
import { succeed } from '../../support/sites.ts';
import { answer, day, dumpFiles, importFiles, past, question } from './sample-dumps.ts';

const awkward = fc.constantFrom(
  ...[
    '---',
    '...',
    '# ',
    ': ',
    ' #',
    '- ',
    '"',
    "'",
    '\\',
    '&amp;',
    '<b>',
    '|',
    '[',
    '{',
    '%',
    '@',
  ],
  ...['null', 'No', '007', '1.10', '0x1F', '~', '*a', '!!', '\x1b', '\x7f', '\x85', '\u2028'],
);
const piece = fc.oneof(awkward, fc.string({ unit: 'grapheme', maxLength: 6 }));
const textOf = (...blanks: string[]) =>
  fc
    .array(fc.oneof(piece, fc.constantFrom(...blanks)), { maxLength: 12 })
    .map((pieces) => pieces.join('').trim())
    .filter((text) => text !== '');
const line = textOf(' ');
const body = fc
  .tuple(fc.constantFrom('', '    ', '\t'), textOf(' ', '\t', '\n', '\n\n', '\n---\n'))
  .map((parts) => parts.join(''));
const tags = fc.uniqueArray(
  fc.constantFrom('c#', 'c++', '.net', '1.10', 'no', 'null', '茶', 'a-b'),
  {
    minLength: 1,
  },
);
const post = fc.record({
  revisions: fc.array(fc.record({ title: line, tags, body, summary: line }), {
    minLength: 1,
    maxLength: 4,
  }),
  comments: fc.array(textOf(' ', '\t', '\n'), { maxLength: 3 }),
  votes: fc.record({ up: fc.nat(3), down: fc.nat(3) }),
});

// Every third post is a question, and the two after it are its answers.
const posts = fc.sample(post, { seed: 20240302, numRuns: 300 }).map((sample, index) => ({
  ...sample,
  id: index + 1,
  thread: index + 1 - (index % 3),
}));

function shuffled<Item>(items: Item[]) {
  return fc.sample(fc.shuffledSubarray(items, { minLength: items.length }), {
    seed: 1,
    numRuns: 1,
  })[0];
}

const tables = {
  Posts: posts.map(({ id, thread, revisions }) => {
    const { title, tags } = revisions.at(-1);
    return id === thread
      ? question(id, { Title: title, Tags: `|${tags.join('|')}|` })
      : answer(id, thread, { CreationDate: day(1) });
  }),
  PostHistory: posts.flatMap(({ id, thread, revisions }) =>
    revisions.flatMap(({ title, tags, body, summary }, index) => {
      const row = (type: number, Text: string) =>
        past(id, index ? type + 3 : type, index + 1, {
          Text,
          Comment: index ? summary : undefined,
        });
      const text = row(2, `\r\n${body.replaceAll('\n', '\r\n')}\r\n`);
      return id === thread ? [row(1, title), text, row(3, `<${tags.join('><')}>`)] : [text];
    }),
  ),
  Comments: posts.flatMap(({ id, comments }) =>
    comments.map((Text, index) => ({
      Id: id * 10 + index,
      PostId: id,
      Text,
      CreationDate: day(9),
    })),
  ),
  Votes: posts.flatMap(({ id, votes }) => [
    ...Array(votes.up).fill({ PostId: id, VoteTypeId: 2 }),
    ...Array(votes.down).fill({ PostId: id, VoteTypeId: 3 }),
  ]),
};

test('whatever posts a dump holds, in whatever order, export gives them back', async () => {
  const rows = Object.entries(tables).map(([name, table]) => [name, shuffled<object>(table)]);
  const { site } = await importFiles(dumpFiles(Object.fromEntries(rows)));
  const lines = succeed(['export', site]).trimEnd().split('\n');
  const exported = new Map(lines.map((json) => JSON.parse(json)).map((it) => [it.id, it]));

  expect(exported.size).toBe(posts.length);
  for (const { id, thread, revisions, comments, votes } of posts) {
    expect(exported.get(String(id))).toMatchObject({
      thread: String(thread),
      votes: { ...votes },
      revisions: revisions.map(({ title, tags, body, summary }, index) => ({
        body,
        date: `${day(index + 1)}Z`,
        summary: index > 0 ? summary : null,
        ...(id === thread && { title, tags }),
      })),
      comments: comments.length > 0 ? [{ replies: comments.map((body) => ({ body })) }] : [],
    });
  }
});
