import { beforeAll, describe, expect, test } from 'vitest';
import type { MarkedText } from '../../src/search/matching/marked-text.ts';
import { articles, type Indexed, indexSite } from './indexed.ts';

const marks = (text: MarkedText) => text.filter(({ marked }) => marked).map((own) => own.text);

/** By language, sets of ways to write one word. */
const spellings: Record<string, string[][]> = {
  de: [
    ['Brücke', 'Bruecke', 'BRÜCKE', 'Brücke'.normalize('NFD')],
    ['Größe', 'Groesse', 'Grösse', 'GRÖẞE'],
    ['Netzgerät', 'Netz\u00adgerät', 'Netzgeraet'],
    ['geübt', 'geuebt'],
    ['Geräteübersicht', 'Geraeteuebersicht', 'Geräteuebersicht'],
    ['Duellgründe', 'Duellgruende'],
    ['max_höhe2', 'max_hoehe2'],
    ['Linux', 'Ｌｉｎｕｘ'],
    ['C++', 'Ｃ＋＋'],
    ['2.7', '２．７', '۲٫۷'],
    ['1402', '۱۴۰۲', '١٤٠٢', '१४०२', '๑๔๐๒', '１４０２'],
    ['ガイド', 'ｶﾞｲﾄﾞ'],
    ['น้\u0e33', 'น้\u0e4d\u0e32'],
  ],
  fa: [
    ['کتاب', 'كتاب', 'کِتاب', 'ﻛﺘﺎﺏ'],
    ['جمیل', 'جمـــيل', 'جَمِيل'],
    ['می\u200cروم', 'میروم', 'مي\u200cروم'],
    ['نرم\u200cافزار', 'نرمافزار'],
  ],
  ar: [
    ['إعدادات', 'اعدادات', 'إِعْدَادَات'],
    ['مدرسة', 'مدرسه'],
    ['مستشفى', 'مستشفي', 'مستشفی'],
  ],
  he: [['שלום', 'שָׁלוֹם', 'שׁלוֹם']],
  ru: [
    ['замок', 'за́мок', 'замо̀к'],
    ['ива', 'и\u0301ва', 'и\u0300ва'],
    ['ёлка', 'елка', 'Ё́лка'],
  ],
};

/** By language, a body, a query that finds it, and one that does not. */
const inflections: Record<string, string[][]> = {
  de: [['Häuser', 'Haeusern', 'Hose']],
  fa: [
    ['خانه\u200cها', 'خانه', 'ها\u200cرد'],
    ['صفحه کلید', 'صفحه\u200cکلید', 'باغ\u200cها'],
    ['دانش\u200cآموز', 'دانش آموز', 'دان'],
  ],
  ar: [['والملفات', 'ملف', 'مل']],
  he: [['והמחשבים', 'מחשב', 'חש']],
  ru: [['кни́гами', 'книга', 'кни']],
};

describe.each(Object.entries(spellings))('on a site in %s', (language, sets) => {
  let site: Indexed;
  beforeAll(async () => {
    const bodies = Object.fromEntries([
      ...sets.flatMap((set, n) => set.map((word, m) => [`w${n}-${m}`, `first ${word} last`])),
      ...inflections[language].map(([body], n) => [`inflected${n}`, body]),
    ] as [string, string][]);
    site = await indexSite(articles(bodies, `language: ${language}`));
  });

  test.each(sets.map((set, n) => [set[0], set, n] as const))(
    'each way to write %s finds and marks every other',
    async (_, set, n) => {
      const ids = set.map((_, m) => `w${n}-${m}`);
      const written = set.map((word) => word.normalize()).sort();
      for (const query of set) {
        const { threads, notices } = await site.engine.threads(query);
        const { results } = await site.engine.search(query);
        expect(threads.map(({ id }) => id).sort(), query).toEqual(ids);
        expect(results.map(({ id }) => id).sort(), query).toEqual(ids);
        expect([...notices, ...threads.flatMap(({ missing }) => missing)], query).toEqual([]);
        for (const shown of [results, threads.flatMap(({ passages }) => passages)]) {
          const marked = shown.map(({ excerpt }) => marks(excerpt).join('').normalize());
          expect(marked.sort(), query).toEqual(written);
        }
        expect(await site.ids(`"first ${query} last"`), query).toEqual(ids);
        expect((await site.threads(`"first ${query} last"`)).sort(), query).toEqual(ids);
      }
    },
  );

  test('a word is found by its other inflections', async () => {
    for (const [n, [, query, other]] of inflections[language].entries()) {
      expect((await site.threads(query))[0], query).toBe(`inflected${n}`);
      expect(await site.ids(query), query).toEqual([`inflected${n}`]);
      expect(await site.ids(other), other).toEqual([]);
    }
  });
});

test('a prefix finds both ways to write an umlaut', async () => {
  const site = await indexSite(articles({ a: 'Brücke', b: 'Bruecke' }, 'language: de'));
  for (const query of ['Brüc*', 'Bruec*', 'Brü*']) {
    expect(await site.ids(query)).toEqual(['a', 'b']);
  }
});
