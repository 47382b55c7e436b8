import { hash } from 'node:crypto';

const note = (n: number) =>
  `Note ${n}: descale the kettle once a month, and rinse it twice afterwards.`;
const notes = [1, 2, 3, 4, 5, 6, 7, 8, 9].map(note).join('\n\n');
const warning = 'Never leave the kettle on the stove when you go out.';
const table = (minutes: number) => `| tea | minutes |\n| --- | --- |\n| green | ${minutes} |`;

/** The bodies of the question `kettle`, oldest first. */
export const bodies = [
  [
    warning,
    'My kettle is slow. See [the manual](/help/kettles/).',
    notes,
    '- water\n- fresh leaves',
    table(2),
    '```js\nif (hot)\npour(1);\n```',
  ],
  [
    warning,
    'My kettle is noisy. See [the manual](/help/).',
    notes,
    '- water\n- dried leaves\n- milk',
    table(3),
    '```js\nif (hot)\n  pour(2);\n```',
  ],
  [
    'My kettle is noisy. See [the manual](/help/).',
    notes,
    warning,
    '- water\n- dried leaves\n- milk',
    table(3),
    '```js\nif (hot)\n  pour(2);\n```',
  ],
].map((paragraphs) => paragraphs.join('\n\n'));

export const hostile = '<img src=x onerror=alert(1)></div><script>alert(1)</script> &amp; $&';

const file = (keys: object, body: string) => `---\n${JSON.stringify(keys)}\n---\n\n${body}\n`;

/** The files of a document whose revisions are given oldest first. */
function revised(path: string, revisions: [keys: object, body: string][]) {
  return Object.fromEntries(
    revisions.map(([keys, body], index) => [
      `content/${path}${index < revisions.length - 1 ? `.history/${index + 1}` : ''}.md`,
      file(keys, body),
    ]),
  );
}

const asked = { author: 'sample-asker', created: '2024-01-01T10:00:00Z' };
const noisy = { ...asked, title: 'Why is my kettle noisy?', tags: ['kettles', 'noise'] };
const words = (from: number) =>
  Array.from(
    { length: 20_000 },
    (_, n) => `w${((n + from) ** 2 % 100_003) % 997}${n % 60 ? ' ' : '\n\n'}`,
  ).join('');

/** Text that hardly compresses, in paragraphs, of which each revision replaces one. */
export const longBodies = Array.from({ length: 8 }, (_, revision) =>
  Array.from({ length: 40 }, (_, n) => {
    const take = n < revision ? 'Mended' : 'First';
    const noise = Array.from({ length: 24 }, (_, at) => hash('sha256', `${n} ${at}`, 'hex'));
    return `${take} text of part ${n}: ${noise.join(' ')}`;
  }).join('\n\n'),
);

const details = (tick: string, kind: string, start: number, space: string) =>
  `- [${tick}] Buy tea\n\n> [!${kind}]\n> Unplug it.\n\n${start}. Run \`rm /${space}srv\``;

export const files = {
  'content/site.yaml': 'categories: [{ id: qa, name: Q&A }, { id: meta, name: Meta }]\n',
  ...revised('posts/kettle/question', [
    [{ ...asked, title: 'Why is my kettle slow?', tags: ['kettles', 'speed'] }, bodies[0]],
    [
      {
        ...noisy,
        edited: { author: 'sample-editor', date: '2024-02-01', summary: 'Name the fault' },
      },
      bodies[1],
    ],
    [
      {
        ...noisy,
        votes: { up: 9, down: 0 },
        edited: { author: 'sample-mover', date: '2024-04-01' },
        events: [
          { type: 'closed', reason: 'duplicate', originals: ['single'], date: '2024-01-15' },
          { type: 'reopened', date: '2024-03-01' },
          { type: 'moved', from: 'meta', to: 'qa', date: '2024-03-02' },
          { type: 'deleted', date: '2024-05-01' },
          { type: 'restored', date: '2024-05-02' },
        ],
        locked: { date: '2024-06-01', note: 'Settled' },
        source: { url: 'https://example.org/q/1', name: 'The old forum' },
      },
      bodies[2],
    ],
  ]),
  ...revised('posts/kettle/answer-descale', [
    [{}, 'Descale it.'],
    [{}, 'Replace it.'],
    [{ edited: { rollbackTo: 1 } }, 'Descale it.'],
  ]),
  'content/posts/single/question.md': file({ title: 'One revision' }, 'Never **edited**.'),
  ...revised('posts/secret/question', [
    [{ title: 'Secret', hidden: true }, 'Log in first.\n\nThe password is swordfish.'],
    [{ title: 'Secret' }, 'Log in first.'],
    [{ title: 'Secret' }, 'Log in first.\n\nThen wait.'],
  ]),
  ...revised('posts/hostile/question', [
    [{ title: 'Plain', tags: ['a'] }, 'Plain'],
    [
      { title: hostile, tags: ['<i>'], edited: { author: hostile, summary: hostile } },
      `    ${hostile}`,
    ],
  ]),
  ...revised(
    'posts/long/question',
    longBodies.map((body, n) => [{ edited: { author: `editor-${n + 1}` } }, body]),
  ),
  ...revised('posts/details/question', [
    [{ title: 'Details', category: 'qa' }, details(' ', 'TIP', 1, '')],
    [{ title: 'Details', category: 'meta' }, `${details('x', 'CAUTION', 5, ' ')}\u200b`],
  ]),
  ...revised('posts/tidied/question', [
    [{}, '* Rinse'],
    [{ edited: { author: 'sample-editor', coAuthors: ['sample-helper'] } }, '* Rinse\n\n*Dry*'],
    [{ edited: { author: 'sample-bot', formatting: true } }, '- Rinse\n\n_Dry_'],
  ]),
  ...revised('tags/noise', [
    [{ excerpt: 'Loud kettles' }, ''],
    [{ excerpt: 'Loud pots' }, ''],
  ]),
  ...revised('tags/kettles', [
    [{}, 'Pots that boil.'],
    [{}, 'Pots that whistle.'],
  ]),
  ...revised('help/kettles', [
    [{ title: 'Kettles' }, 'Fill it.'],
    [{ title: 'Kettles' }, 'Empty it.'],
  ]),
  ...revised('posts/unrelated/question', [
    [{}, words(1)],
    [{}, words(30_000)],
  ]),
  ...revised(
    'posts/busy/question',
    Array.from({ length: 300 }, (_, n) => [{}, `${notes}\n\nThis is take ${n + 1} of the text.`]),
  ),
};
