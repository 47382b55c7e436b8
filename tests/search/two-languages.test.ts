import { describe, expect, test } from 'vitest';
import { guessLanguages } from '../../src/search/text/guess-languages.ts';
import { writeFiles } from '../support/sites.ts';
import { articles, indexSite, post } from './indexed.ts';

// Model-written.
const english = 'The horse is in the barn, and it has been there for a while.';
const french = 'Nous avons vu les chevaux dans le pré, et ils mangeaient des apples avec nous.';

test('a post that states no language is found by the forms of the one that it is in', async () => {
  const site = await indexSite(articles({ english, french }));
  expect(await site.ids('cheval')).toEqual(['french']);
  const { threads } = await site.engine.threads('un cheval qui mange sur la plage');
  expect(threads).toMatchObject([{ id: 'french', missing: ['plage'] }]);
  expect(await site.ids('apple')).toEqual(['french']);
  expect(await site.ids('horses')).toEqual(['english']);
});

test('a stated language counts, whatever the text looks like', async () => {
  const site = await indexSite(
    writeFiles({
      'content/posts/stated.md': post({ title: 'Pferde', language: 'de' }, french),
    }),
  );
  expect(await site.ids('Pferd')).toEqual(['stated']);
  expect(await site.ids('cheval')).toEqual([]);
  const [{ results }, { threads }] = await Promise.all([
    site.engine.search('Pferd'),
    site.engine.threads('Pferd'),
  ]);
  expect(results).toMatchObject([{ language: 'de', titleLanguage: 'de' }]);
  expect(threads).toMatchObject([{ language: 'de', passages: [{ language: 'de' }] }]);
});

test('code, a quotation and a rare language are taken for the site’s', async () => {
  const texts = [french, 'de la x y z = a + e * o', `${english} It says "de la mer et du ciel".`];
  expect(await guessLanguages(texts, 'en-GB')).toEqual(['fr', undefined, undefined]);
  const [rare] = await guessLanguages([french, ...Array<string>(60).fill(english)], 'en');
  expect(rare).toBeUndefined();
  expect(await guessLanguages([french], 'ca')).toEqual([undefined]);
});

test('a common word of both languages is found in the posts of each', async () => {
  const site = await indexSite(
    articles({
      english: `${english} ${'table '.repeat(400)}`,
      french: `${french} ${'table tabler '.repeat(400)}`,
    }),
  );
  expect(await site.ids('table')).toEqual(['english', 'french']);
  expect((await site.threads('table')).sort()).toEqual(['english', 'french']);
});

describe('on a site about a language', () => {
  const titled = (posts: Record<string, [title: string, body: string]>) =>
    indexSite(
      writeFiles({
        'content/site.yaml': 'language: fr',
        ...Object.fromEntries(
          Object.entries(posts).map(([id, [title, body]]) => [
            `content/posts/${id}.md`,
            post({ title }, body),
          ]),
        ),
      }),
    );

  test('a phrase of stop words finds first the thread that is about it', async () => {
    const site = await titled({
      about: ['Le sens de « il y a »', 'Une question.'],
      using: ['Le pluriel', 'Il y a des règles, et il y a des exceptions.'],
      apart: ['Il a', 'Y compris.'],
    });
    expect(await site.threads('"il y a"')).toEqual(['about', 'using']);
  });

  test('a word after an elided one is sought, even where it is the shorter', async () => {
    const site = await titled({
      yesterday: ['Depuis hier', 'Texte.'],
      until: ['Jusqu’au soir', 'Texte.'],
    });
    expect(await site.threads("jusqu'hier")).toEqual(['yesterday']);
  });
});
