// The index holds the scripts without spaces character by character. Only a query is divided into
// words, so nothing is lost where a browser would have divided a post in another way.
import { spellingOf } from './fold.ts';

const japanese = `から まで より など には では とは への での ので のに けど です ます ません でし でした
  ました ください する した して しない され される でき できる ある あり いる ない なる なり なく
  たい たら この その これ それ どの どう どれ なぜ いい ついて について という として こと もの
  ため よう ように しよう しょう ですか 何`;
const chinese = `的 了 吗 嗎 呢 吧 啊 是 在 和 与 與 或 及 把 被 从 從 对 對 我 你 它 这 這 那 个 個
  有 要 能 会 會 也 都 就 一个 一個 这个 這個 我的 如何 怎么 怎麼 怎样 怎樣 什么 什麼 为什么 為什麼
  为 為 可以 是否 请问 請問`;
const thai = `การ ความ ที่ ของ และ หรือ ใน กับ ให้ ได้ จะ เป็น คือ มี ว่า จาก ไป มา นี้ นั้น ก็ แต่
  ไหม อย่างไร ยังไง อะไร ทำไม ครับ ค่ะ คะ ฉัน ผม`;

/** Model-written. Their scripts tell them from other words, so they hold on a site in any language. */
const stopWords = new Set([japanese, chinese, thai].join(' ').split(/\s+/).map(spellingOf));

/** A single hiragana is a particle or an ending. */
export function isUnspacedStopWord(spelling: string): boolean {
  return stopWords.has(spelling) || /^\p{sc=Hiragana}$/u.test(spelling);
}

/** Korean has spaces, but writes a particle or a form of "to do" on to its word. */
const koreanEnding =
  /(?<=\p{sc=Hangul}{2})(?:[을를은는이가의에와과도]|으?로|에[서게는]|부터|까지|하[기는고다]|합니다|하나요)$/u;

export function koreanEndingLength(spelling: string): number {
  return koreanEnding.exec(spelling)?.[0].length ?? 0;
}

let segmenter: Intl.Segmenter | undefined;

/** Divides characters that stand in a row into words. */
export function unspacedWords<Character extends { readonly written: string }>(
  characters: readonly Character[],
): Character[][] {
  // Firefox has it from version 125.
  if (!('Segmenter' in Intl)) return [[...characters]];
  // Its dictionary knows neither half-width kana, nor the two parts that NFKC makes of a Thai vowel.
  const texts = characters.map(({ written }) =>
    spellingOf(written).replace('\u0e4d\u0e32', '\u0e33').replace('\u0ecd\u0eb2', '\u0eb3'),
  );
  const segments = (segmenter ??= new Intl.Segmenter('und', { granularity: 'word' })).segment(
    texts.join(''),
  );
  const starts = new Set(Array.from(segments, ({ index }) => index));
  const words: Character[][] = [];
  let place = 0;
  characters.forEach((character, number) => {
    if (starts.has(place)) words.push([]);
    words.at(-1)?.push(character);
    place += texts[number]?.length ?? 0;
  });
  return words;
}
