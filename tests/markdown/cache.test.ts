import { describe, expect, test, vi } from 'vitest';
import { RenderCache } from '../../src/markdown/index.ts';
import { writeFiles } from '../support/sites.ts';
import { post, render, rendererFor, type Setup } from './community.ts';

/** A plugin that runs whenever a body is really rendered. */
function counter() {
  const renders = vi.fn();
  return { renders, remarkPlugins: [() => () => void renders()] };
}

describe('the cache', () => {
  test('spares a rebuild, and the current revision, from rendering', async () => {
    const { renders, remarkPlugins } = counter();
    const subject = post('it', '# Ünï 😀');
    const cache = new RenderCache();
    const first = await (await rendererFor({ cache, remarkPlugins })).document(subject);

    const renderer = await rendererFor({ cache: RenderCache.from(cache.toBytes()), remarkPlugins });
    expect(await renderer.document(subject)).toEqual(first);
    expect((await renderer.revision(subject, subject.revisions[0])).html).toContain('id="r-1--');
    expect(renders).toHaveBeenCalledTimes(1);
  });

  test('gives and saves the last value of each of many keys, until it is cleared', () => {
    const cache = new RenderCache();
    const keys = Array.from({ length: 1200 }, (_, number) => String(number).padStart(32));
    for (const key of keys) cache.set(key, 'old');
    for (const key of keys) cache.set(key, [key]);
    const valuesIn = (held: RenderCache) => keys.flatMap((key) => held.get(key) ?? []);

    expect(valuesIn(cache)).toEqual(keys);
    expect(valuesIn(RenderCache.from(cache.toBytes()))).toEqual(keys);
    cache.set(''.padStart(32), 'late');
    cache.clear();
    expect([...valuesIn(cache), cache.get(''.padStart(32))]).toEqual([undefined]);
  });

  test('keeps the colours of code for a revision that changes only the prose', async () => {
    const cache = new RenderCache();
    const stored = vi.spyOn(cache, 'set');
    const renderer = await rendererFor({ cache });
    const html = async (prose: string, language: string) =>
      (await renderer.document(post('it', `${prose}\n\n~~~${language}\ndef f(): pass\n~~~`))).html;

    const first = await html('One', 'python');
    expect(first).toContain('<span class="hl-keyword">def </span>');
    stored.mockClear();
    expect(await html('Two', 'python')).toBe(first.replace('One', 'Two'));
    expect(stored).toHaveBeenCalledTimes(1);
    expect(await html('Two', 'js')).not.toContain('hl-keyword');
  });

  const body =
    '[a](../b/question.md#c) [t](/tags/t/) [f](f.txt) [o](https://o.example/q/b) [p](https://o.example/q/1) $x$\n\n    code';
  const site = (text: string) => writeFiles({ 'content/posts/it/f.txt': text });
  const before = { posts: [post('b', '# C'), post('1')], tags: ['t'], site: site('one') };

  test.each<[string, Setup]>([
    ['a linked post goes', { posts: [] }],
    ['a linked heading is renamed', { posts: [post('b', '# D')] }],
    ['a tag goes', { tags: [] }],
    ['an attachment changes', { site: site('two') }],
    ['the base changes', { base: '/qa/' }],
    ['an origin is set', { settings: { origin: 'https://o.example' } }],
    ['math is turned on', { settings: { math: true } }],
    ['a word changes', { settings: { words: { 'markdown.copy': 'Take' } } }],
  ])('gives what a fresh render gives after %s', async (_, change) => {
    const cache = new RenderCache();
    const old = await render(body, { ...before, cache });
    const cached = await render(body, { ...before, ...change, cache });
    const { html, problems, linkedPosts } = await render(body, { ...before, ...change });
    expect(cached).toMatchObject({ html, problems, linkedPosts });
    expect(html).not.toBe(old.html);
  });

  test('reports a problem where its post now stands', async () => {
    const cache = new RenderCache();
    await render('[a](#none)', { cache });
    const { problems } = await render(
      '[a](#none)',
      { cache },
      { file: 'content/posts/b.md', bodyLine: 9 },
    );
    expect(problems).toMatchObject([{ file: 'content/posts/b.md', line: 9 }]);
  });

  const [kept, dropped] = ['k'.repeat(32), 'd'.repeat(32)];
  function twoEntries() {
    const cache = new RenderCache();
    cache.set(kept, 'kept');
    cache.set(dropped, 'dropped');
    return cache.toBytes();
  }

  test('keeps only what was used', () => {
    const cache = RenderCache.from(twoEntries());
    cache.get(kept);
    const next = RenderCache.from(cache.toBytes());
    expect([next.get(kept), next.get(dropped)]).toEqual(['kept', undefined]);
  });

  test('is empty after any cut or changed byte', () => {
    const bytes = twoEntries();
    for (let index = 0; index < bytes.length; index++) {
      const changed = Uint8Array.from(bytes).with(index, bytes[index] ^ 1);
      expect(RenderCache.from(changed).get(kept)).toBeUndefined();
      expect(RenderCache.from(bytes.subarray(0, index)).get(kept)).toBeUndefined();
    }
  });
});
