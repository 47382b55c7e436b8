import { expect, test, vi } from 'vitest';
import { likenessOf } from '../../src/search/likeness/likeness.ts';
import { type RelatedSummary, RelatedThreads } from '../../src/search/related/related-threads.ts';

vi.mock('../../src/search/likeness/likeness.ts', { spy: true });

function thread(title: string, more: Partial<RelatedSummary> = {}): RelatedSummary {
  return { title, tags: [], standing: 0, closed: false, ...more };
}

test('the best five are listed, without the closed ones and those already shown', async () => {
  const threads = [
    thread('Rye sourdough', { closed: true, standing: 15 }),
    ...[1, 2, 3, 4, 5, 6, 7].map((standing) => thread('Rye sourdoughs?', { standing })),
  ];
  const related = await RelatedThreads.of(threads, 'en');
  expect(related.to(0)).toEqual([7, 6, 5, 4, 3]);
  expect(related.to(7, [5])).toEqual([6, 4, 3, 2, 1]);
});

test('a title is read in its own language', async () => {
  const titles = ['Les chevaux de la ferme', 'Un cheval pour des fermes', 'Les prix de la bière'];
  const threads = titles.map((title) => thread(title, { language: 'fr' }));
  expect((await RelatedThreads.of(threads, 'en')).to(0)).toEqual([1]);
});

test('the comparisons for each thread do not grow with the site', async () => {
  const comparisonsPerThread = async (length: number): Promise<number> => {
    const threads = Array.from({ length }, (_, n) =>
      thread(`Brewing note-${n} on malt${n % 3}`, { tags: ['beer'], standing: n % 16 }),
    );
    vi.mocked(likenessOf).mockClear();
    const related = await RelatedThreads.of(threads, 'en');
    expect(threads.every((_, place) => related.to(place).length === 5)).toBe(true);
    return vi.mocked(likenessOf).mock.calls.length / length;
  };
  const small = await comparisonsPerThread(200);
  expect(small).toBeGreaterThan(5);
  expect(await comparisonsPerThread(1600)).toBeLessThan(small * 1.2);
});
