import { longBodies } from '../history/site.ts';
import { post } from '../site/sample-site.ts';

/** The files of a post whose bodies are given oldest first. */
function revised(path: string, keys: object, bodies: string[]) {
  return Object.fromEntries(
    bodies.map((body, index) => [
      `content/posts/${path}${index < bodies.length - 1 ? `.history/${index + 1}` : ''}.md`,
      post({ ...keys, ...(index > 0 && { edited: { author: 'Sample-Editor' } }) }, body),
    ]),
  );
}

const steps = (...words: string[]) => words.map((word) => `## Steps\n\n${word} the kettle.`);
const asked = (title: string) => ({ title, tags: ['kettles'], author: 'sample-asker' });
const answered = (id: string) => ({ id, author: 'sample-answerer' });

const links = [
  '/posts/plain/history/',
  '/posts/unedited/history/#1',
  '/posts/closed/history/',
  '/posts/locked/history/#1',
  '/posts/rinse/',
  '/posts/rinse/history/#2',
  '/posts/long/history/#2',
  '/users/sample-asker/',
  '/users/sample-asker/questions/page/2/',
  '/tags/kettles/score/page/2/',
];

export const files = {
  ...revised('kettle/question', asked('Why is my kettle slow?'), steps('Fill', 'Heat')),
  ...revised('kettle/answer-rinse', answered('rinse'), steps('Rinse', 'Descale', 'Dry')),
  ...revised('kettle/answer-buy', answered('büy #2'), steps('Sell', 'Replace')),
  ...revised('kettle/answer-long', answered('long'), longBodies),
  ...revised(
    'kettle/answer-unedited',
    { ...answered('unedited'), comments: [{ replies: [{ id: 'c1', body: 'Thanks.' }] }] },
    steps('Watch'),
  ),
  ...revised('quiet/question', asked('Is it quiet?'), steps('Hear')),
  ...revised('quiet/answer-yes', answered('yes'), steps('Stop', 'Start')),
  ...revised('quiet/answer-no', { ...answered('locked'), locked: { date: '2024-01-02' } }, ['No.']),
  ...revised('closed/question', { ...asked('Coffee?'), closed: { date: '2024-01-02' } }, ['No.']),
  ...revised('plain/question', asked('Links'), [links.map((to) => `[link](${to})`).join(' ')]),
  ...Object.fromEntries(
    Array.from({ length: 30 }, (_, n) => [`content/posts/q${n}/question.md`, post(asked(`Q${n}`))]),
  ),
};
