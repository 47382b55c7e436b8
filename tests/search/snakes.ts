import { post } from './indexed.ts';

/** A community in which every example of the help finds something. */
export const snakes = {
  'content/site.yaml':
    'title: Snakes\ncategories:\n  - { id: qa, name: Questions }\n  - { id: meta, name: Site talk }',
  'content/users.yaml':
    'sample-asker: { name: Sample Asker }\nsample-answerer: { name: Sample Answerer }',
  'content/tags/snake.md': post({ synonyms: ['serpent'] }, 'Legless.'),
  'content/tags/adder.md': post({ parent: 'snake' }, 'One kind.'),
  'content/posts/42/question.md': post(
    {
      title: 'Does snake oil work?',
      tags: ['snake', 'remedies'],
      author: 'sample-asker',
      created: '2024-03-02T00:00:00Z',
      votes: { up: 4, down: 0 },
    },
    'A pedlar sold me a bottle.',
  ),
  'content/posts/42/answer-no.md': post(
    {
      author: 'sample-answerer',
      created: '2024-03-31T23:59:59Z',
      edited: { author: 'sample-asker', date: '2024-05-01' },
      votes: { up: 9, down: 1 },
      accepted: true,
    },
    'No. That bottle holds mineral oil, and no snake.',
  ),
  'content/posts/42/answer-no.history/1.md': post({}, 'Certainly not.'),
  'content/posts/42/answer-yes.md': post(
    {
      created: '2024-04-01T00:00:00Z',
      votes: { up: 0, down: 3 },
      comments: [{ id: 'doubt', body: 'Which **snake** was that? Ask an apothecary.' }],
    },
    'It cured my cough.',
  ),
  'content/posts/bites/question.md': post(
    {
      title: 'What to do after a bite',
      tags: ['adder'],
      author: 'sample-answerer',
      created: '2026-05-30T00:00:00Z',
    },
    'A viper bit me. Snakes frighten me now.',
  ),
  'content/posts/palms/question.md': post(
    {
      title: 'Cooking with fat',
      tags: ['kitchen'],
      category: 'meta',
      author: 'sample-asker',
      created: '2023-01-01T00:00:00Z',
      votes: { up: 1, down: 0 },
      closed: { reason: 'off-topic' },
      source: { url: 'https://example.org/q/7' },
    },
    'Is palm oil any good for snacks?',
  ),
  'content/posts/rules.md': post({ title: 'House rules', category: 'meta' }, 'Be kind.'),
};

/** Two days after the newest post. */
export const now = Date.parse('2026-06-01T00:00:00Z');
