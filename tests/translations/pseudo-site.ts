import { stringify } from 'yaml';
import { wordsIn } from '../../src/build/interface-words.ts';
import { post } from '../site/sample-site.ts';
import { writeFiles } from '../support/sites.ts';

/** The pseudo-language is English in full-width letters, so ASCII shows what was not translated. */
export function wide(text: string) {
  return text.replace(/\{\w+\}|[a-z\d]/gi, (found) =>
    found.length > 1 ? found : String.fromCharCode(found.charCodeAt(0) + 0xfee0),
  );
}

/** Persian, since Intl has digits and dates for it that are not ASCII either. */
const language = 'fa';

const settings = {
  language,
  url: 'https://pseudo.example.org/',
  welcome: wide('Hello.'),
  license: wide('Free'),
  repository: 'https://github.com/sample/qa',
  gitHistory: false,
  communities: [{ name: wide('Teapots'), url: 'https://teapots.example.org/' }],
  featured: [{ name: wide('Start'), url: '/posts/kettle/' }],
  folders: ['notes'],
  words: Object.fromEntries(Object.entries(wordsIn('en')).map(([key, text]) => [key, wide(text)])),
};

const [author, editor] = [wide('Asker'), wide('Editor')];
const lines = Array.from({ length: 12 }, (_, index) => wide(`Line ${index} stays as it is.`));
const moved = wide('This whole paragraph moves from the top to the very end.');
const reply = (upvotes: number) => ({ author, date: '2024-03-03', upvotes, body: wide('Yes.') });
const text = (frontMatter: object, body = wide('Kettles whistle.')) => post(frontMatter, body);

const everyBlock = `${wide('## Heading\n\nA footnote.')}[^水]

[^水]: ${wide('Here.')}

- [x] ${wide('Fill')}
- [ ] ${wide('Boil')}

> [!NOTE]
> ${wide('Hot.')}

${wide('>! Steam.\n\n| a | b |\n|---|---|\n| c | d |')}

\`\`\`mermaid
graph TD
  A[水] --> B[湯]
\`\`\`

\`\`\`js live
console.log('水');
\`\`\`
`;

const widgets = ['leap-year', 'convert', 'month', 'eras', 'resolve', 'zone']
  .map((name) => `\`\`\`widget ${name}\n\`\`\``)
  .join('\n\n');

const kettle = {
  'question.md': text(
    {
      title: wide('Why do kettles whistle?'),
      tags: [wide('steam')],
      author,
      created: '2024-03-02T10:15:00Z',
      edited: { author: editor, date: '2024-03-05', summary: wide('Tidy') },
      votes: { up: 9, down: 1 },
      communityWiki: true,
      pinned: true,
      poll: { question: wide('Which?'), options: [{ text: wide('Steel'), votes: 2 }] },
      events: ['closed', 'reopened', 'locked', 'unlocked'].map((type) => ({ type, author })),
      comments: [
        { title: wide('Which kettle?'), replies: [reply(0)] },
        { replies: [0, 1, 2, 3, 4, 5, 6, 7].map(reply) },
      ],
    },
    [`**${wide('Bold')}**`, ...lines, moved].join('\n\n'),
  ),
  'question.history/1.md': text({ hidden: true }),
  'question.history/2.md': text(
    { title: wide('Why?'), edited: { author } },
    [moved, wide('Bold'), ...lines].join('\n\n'),
  ),
  'answer-best.md': text(
    {
      author: editor,
      created: '2024-03-04',
      accepted: true,
      votes: { up: 3 },
      source: { url: 'https://example.org/1', name: wide('Source'), translated: true },
      reactions: ['works-for-me', 'outdated', 'dangerous'].map((type) => ({ type, author })),
    },
    everyBlock,
  ),
  'answer-other.md': text({}, `[${wide('See')}](../again.md)`),
};

/** A site with every kind of page, and no ASCII letter or digit in its words or its texts. */
export function pseudoSite() {
  const question = (title: string, more: object) =>
    text({ type: 'question', title: wide(title), author, created: '2024-01-01', ...more });
  const many = Array.from({ length: 31 }, (_, index) => [
    `content/posts/many-${index}.md`,
    question('Tea', {}),
  ]);
  return writeFiles({
    'content/site.yaml': stringify(settings),
    'content/users.yaml': stringify({ [author]: { name: author, sample: true } }),
    'content/tags/water.md': text({ name: wide('water'), synonyms: [wide('aqua')] }),
    'content/tags/steam.md': text({ name: wide('steam'), parent: wide('water') }),
    'content/help/asking.md': text({ title: wide('Asking') }),
    'content/help/rules.md': text({ title: wide('Rules'), section: 'policy' }),
    ...Object.fromEntries(
      Object.entries(kettle).map(([name, file]) => [`content/posts/kettle/${name}`, file]),
    ),
    'content/posts/again.md': question('Whistling again', {
      closed: { reason: 'duplicate', originals: ['kettle'] },
      locked: true,
    }),
    'content/posts/talk/question.md': question('Talk', {
      answerOrder: 'time',
      closed: { reason: 'opinion-based' },
    }),
    'content/posts/talk/answer-one.md': text({ id: 'one', author, accepted: true }),
    'content/posts/talk/answer-two.md': text({ replyTo: 'one' }),
    'content/posts/widgets.md': text({ title: wide('Widgets') }, widgets),
    'notes/guide.md': text({ title: wide('Guide') }, `> [!info]\n> ${wide('Hot.')}`),
    ...Object.fromEntries(many),
  });
}
