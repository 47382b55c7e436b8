import { beforeAll, expect, test } from 'vitest';
import { articles, type Indexed, indexSite } from './indexed.ts';

let site: Indexed;
beforeAll(async () => {
  site = await indexSite(
    articles({
      ja: 'パスワードは設定の画面で開きます。そこで変更してください。',
      mail: 'メールのワードをどうすればいいですか。',
      zh: '打印机坏了。请先下载驱动，再重新安装。',
      cat: '我的猫在睡觉。',
      th: 'รหัสผ่านอยู่ในหน้าตั้งค่า คุณสามารถเปลี่ยนได้ทุกเวลา',
      water: 'น้ำในแม่น้ำเย็นมาก การเปล่งเสียงผ่อนคลาย',
      ko: '패키지는 여기에서 설치합니다',
      together: '東京大学の図書館',
      apart: '大学の図書館は東京',
    }),
  );
});

test.each([
  ['パスワードを変更するには', 'ja', ['パスワード', '変更']],
  ['如何安装驱动', 'zh', ['驱动', '安装']],
  ['为什么猫睡觉', 'cat', ['猫', '睡觉']],
  ['เปลี่ยนรหัสผ่านอย่างไร', 'th', ['รหัสผ่าน', 'เปลี่ยน']],
  ['น้ำ', 'water', ['น้ำ', 'น้ำ']],
  ['패키지를 설치하기', 'ko', ['패키지', '설치']],
])('%s finds and marks its words where they stand apart', async (query, id, words) => {
  const { threads, notices } = await site.engine.threads(query);
  expect(threads.map(({ id, missing }) => ({ id, missing }))).toEqual([{ id, missing: [] }]);
  expect(notices).toEqual([]);
  const marked = threads[0].passages[0].excerpt.filter((piece) => piece.marked);
  expect(marked.map(({ text }) => text).join('')).toBe(words.join(''));
  expect(await site.ids(query)).toEqual([id]);
});

test('a thread names the word that it lacks, and not the sentence', async () => {
  const { threads } = await site.engine.threads('パスワードを削除する');
  expect(threads).toMatchObject([{ id: 'ja', missing: ['削除'] }]);
});

test('words rank higher together, and quotes or a plus keep them so', async () => {
  expect(await site.threads('東京大学')).toEqual(['together', 'apart']);
  expect(await site.threads('"東京大学"')).toEqual(['together']);
  expect(await site.threads('+東京大学')).toEqual(['together']);
  expect(await site.threads('図書館 -東京大学')).toEqual(['apart']);
});

test('where posts hold the text as typed, only those are listed', async () => {
  expect(await site.ids('東京大学')).toEqual(['together']);
});
