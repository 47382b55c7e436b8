import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { expect, test } from 'vitest';
import { revise } from '../../src/authoring/revise.ts';
import { openWorkspace } from '../../src/cli/authoring.ts';
import { decodeText } from '../../src/loader/index.ts';
import { Repository } from '../git/repository.ts';
import { loadNotes } from '../notes/notes.ts';
import { load, loadClean, loadSite, markdown, writeContent } from './load.ts';

function saved(text: string, encoding: string): Buffer {
  const isSingle = /^(?:windows|koi8|ibm|iso-8859)/.test(encoding);
  return Buffer.from((isSingle ? createSinglebyteEncoder : createMultibyteEncoder)(encoding)(text));
}

const russian = 'После обновления программа не запускается. Как вернуть прежнюю версию?';
const japanese = '更新した後、ソフトが起動しません。前の版に戻す方法を教えてください。';
const polish =
  'Po aktualizacji program się nie włącza. Czy można przywrócić poprzednią wersję, proszę?';

test.each([
  ['windows-1251', russian],
  ['koi8-u', russian],
  ['ibm866', russian],
  ['shift_jis', japanese],
  ['euc-jp', japanese],
  ['iso-2022-jp', japanese],
  ['gbk', '更新之后程序无法启动。请问怎样才能恢复到以前的版本？'],
  ['big5', '更新之後程式無法啟動。請問怎樣才能恢復到以前的版本？'],
  ['euc-kr', '업데이트한 뒤에 프로그램이 시작되지 않습니다. 똠방각하 파일을 열 수 없습니다.'],
  ['windows-1255', 'אחרי העדכון התוכנה לא נפתחת. איך אפשר לחזור לגרסה הקודמת?'],
  ['windows-1256', 'بعد التحديث لا يعمل البرنامج. كيف يمكن الرجوع إلى الإصدار السابق؟'],
  ['windows-874', 'หลังจากปรับปรุงแล้วโปรแกรมไม่ทำงาน จะกลับไปใช้รุ่นก่อนได้อย่างไร'],
  ['windows-1253', 'Μετά την ενημέρωση το πρόγραμμα δεν ξεκινά. Πώς επιστρέφω στην παλιά έκδοση;'],
  ['windows-1250', polish],
  ['iso-8859-2', polish],
  ['windows-1252', 'Die Größe lässt sich nicht ändern – auch nicht für „äöü“.'],
  ['windows-1252', 'Gödel’s café in São Paulo has a señor from Århus: 20 °C, ½ price.'],
  ['windows-1252', 'Il file è vuoto.'],
  ['windows-1252', 'a\xa0\xa0\xa0\xa0\xa0\xa0b ——— •••••'],
])('a few sentences in %s are read without a hint (%#)', (encoding, sentences) => {
  const text = markdown('author: asker', `${sentences}\n\n    const value = compute(items);`);
  expect(decodeText(saved(text, encoding))).toEqual({ text, encoding, doubt: null });
});

test.each([
  ['ru', 'windows-1251', 'Да'],
  ['zh', 'gbk', '设置'],
  ['zh-TW', 'big5', '設定'],
  ['ko', 'euc-kr', '설정'],
  ['he', 'windows-1255', 'לא'],
  ['cs', 'windows-1250', 'vytvořit'],
  ['ru', 'windows-1252', 'café'],
  ['zh', 'windows-1252', 'naïve'],
  ['de', 'windows-1251', russian],
])('on a site in %s, %s is told from "%s"', async (language, encoding, body) => {
  const site = await loadClean({
    'site.yaml': `language: ${language}`,
    'posts/a.md': saved(body, encoding),
  });
  expect(site.posts.get('a')?.body).toBe(body);
});

test("a post's own language tells its encoding, and site.yaml tells its own", async () => {
  const { posts, settings } = await loadClean({
    'site.yaml': saved('title: Да\nlanguage: ru', 'windows-1251'),
    'posts/a.md': saved(markdown('language: he', 'לא'), 'windows-1255'),
  });
  expect([settings.title, posts.get('a')?.body]).toEqual(['Да', 'לא']);
});

test.each(['windows-1255', 'CP-1255', 'Windows 1255'])(
  'what is too short to tell is refused, until "encoding: %s" settles it',
  async (name) => {
    const files = { 'posts/a.md': saved('Text\n\nלא', 'windows-1255'), 'posts/b.md': 'Нет' };
    expect((await load(files)).problems).toEqual([
      expect.stringMatching(/a.md:3: This line is not UTF-8\. .* or write "encoding: /),
    ]);
    const { posts } = await loadClean({ ...files, 'site.yaml': `encoding: ${name}` });
    expect([posts.get('a')?.body, posts.get('b')?.body]).toEqual(['Text\n\nלא', 'Нет']);
  },
);

test.each([
  ['shift_jis', saved('One\ncafé au lait', 'windows-1252'), /:2: .*neither UTF-8 nor shift_jis/],
  ['windows-1251', Buffer.from(`${russian}\n${russian}`).subarray(0, -2), /:2: .*though other/],
  [
    'windows-1251',
    Buffer.concat([Buffer.from(`${russian}\n`), saved(russian, 'windows-1251')]),
    /:2: .*though other parts/,
  ],
  ['klingon', Buffer.from('Text'), /site.yaml:1: .*is not an encoding/],
])('"encoding: %s" does not force what does not fit (%#)', async (name, bytes, message) => {
  const { problems } = await load({ 'site.yaml': `encoding: ${name}`, 'posts/a.md': bytes });
  expect(problems).toEqual([expect.stringMatching(message)]);
});

test('a note is read in its encoding, or left out with the cause', async () => {
  const { posts, problems } = await loadNotes({
    'a.md': saved(japanese, 'shift_jis'),
    'b.md': saved('לא', 'windows-1255'),
  });
  expect([...posts.values()].map(({ body }) => body)).toEqual([japanese]);
  expect(problems).toEqual([expect.stringMatching(/b.md:1: warning: .*not UTF-8.*not published/)]);
});

test('old commits are read in their encoding, and converting a file is no revision', async () => {
  const repository = new Repository();
  repository.commit('Ask', { 'posts/a.md': saved(russian, 'koi8-u') });
  repository.commit('Thank', { 'posts/a.md': saved(`${russian} Спасибо.`, 'windows-1251') });
  repository.commit('Convert', { 'posts/a.md': `${russian} Спасибо.` });
  expect(await repository.revisions()).toMatchObject([
    { summary: 'Ask', body: russian },
    { summary: 'Thank', body: `${russian} Спасибо.` },
  ]);
});

test('a revised file stays in its encoding', async () => {
  const site = writeContent({ 'posts/a.md': saved(markdown('title: 表', japanese), 'shift_jis') });
  revise('a', { summary: '誤字 🍵' }, await openWorkspace(site));
  const { posts, problems } = await loadSite(site);
  expect(problems).toEqual([]);
  expect(posts.get('a')?.revisions.at(-1)).toMatchObject({ body: japanese, summary: '誤字 🍵' });
});
