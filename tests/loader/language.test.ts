import { expect, test } from 'vitest';
import { load, loadClean } from './load.ts';

const stating = (language: string) => `---\nlanguage: ${language}\n---\nText`;

test("an answer has its question's language, unless it states its own", async () => {
  const { posts } = await loadClean({
    'posts/a/question.md': stating('pt_br'),
    'posts/a/answer-1.md': 'Text',
    'posts/a/answer-2.md': stating('he'),
    'posts/b.md': 'Text',
  });
  const languages = ['a', 'a-1', 'a-2', 'b'].map((id) => posts.get(id)?.language);
  expect(languages).toEqual(['pt-BR', 'pt-BR', 'he', undefined]);
});

test("a help page has a language, and a tag's key is still about its code", async () => {
  const { help, tags } = await loadClean({
    'help/a.md': stating('ja'),
    'tags/typescript.md': stating('ts'),
  });
  expect(help.get('a')?.language).toBe('ja');
  expect(tags.get('typescript')?.wiki).not.toHaveProperty('language');
});

test.each(['python', 'js', 'German'])(
  'the language %s is ignored, with a warning',
  async (typed) => {
    const { posts, problems } = await load({ 'posts/a.md': stating(typed) });
    expect(posts.get('a')?.language).toBeUndefined();
    expect(problems).toEqual([expect.stringMatching(/a.md:2: .*is not known, so it is ignored/)]);
  },
);
