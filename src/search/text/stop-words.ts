import { spellingOf } from './fold.ts';

type Load = () => Promise<{ stopwords: string[] }>;

/** The model-written lists are for languages that the package lacks. */
function written(words: string): Load {
  return () => Promise.resolve({ stopwords: words.split(' ') });
}

const lists: Readonly<Record<string, Load>> = {
  ar: () => import('@orama/stopwords/arabic'),
  bg: () => import('@orama/stopwords/bulgarian'),
  da: () => import('@orama/stopwords/danish'),
  de: () => import('@orama/stopwords/german'),
  el: () => import('@orama/stopwords/greek'),
  en: () => import('@orama/stopwords/english'),
  es: () => import('@orama/stopwords/spanish'),
  fa: written(
    'و در به از که را با این آن برای تا یا هم یک است بر من چه چرا چطور چگونه آیا ها های می',
  ),
  fi: () => import('@orama/stopwords/finnish'),
  fr: () => import('@orama/stopwords/french'),
  ga: () => import('@orama/stopwords/irish'),
  he: written(
    'של את על עם אל או אם כי גם זה זו הוא היא הם אני יש מה איך למה האם כיצד כל ב ה ו ל מ',
  ),
  hi: () => import('@orama/stopwords/indian'),
  hu: () => import('@orama/stopwords/hungarian'),
  hy: () => import('@orama/stopwords/armenian'),
  id: () => import('@orama/stopwords/indonesian'),
  it: () => import('@orama/stopwords/italian'),
  lt: () => import('@orama/stopwords/lithuanian'),
  nb: () => import('@orama/stopwords/norwegian'),
  ne: () => import('@orama/stopwords/nepali'),
  nl: () => import('@orama/stopwords/dutch'),
  nn: () => import('@orama/stopwords/norwegian'),
  no: () => import('@orama/stopwords/norwegian'),
  pt: () => import('@orama/stopwords/portuguese'),
  ro: () => import('@orama/stopwords/romanian'),
  ru: () => import('@orama/stopwords/russian'),
  sl: () => import('@orama/stopwords/slovenian'),
  sr: () => import('@orama/stopwords/serbian'),
  sv: () => import('@orama/stopwords/swedish'),
  ta: () => import('@orama/stopwords/tamil'),
  tr: () => import('@orama/stopwords/turkish'),
  uk: () => import('@orama/stopwords/ukrainian'),
};

/** Some lists go on to words such as "tiempo" and "trabajo", which a reader may well be seeking. */
const longest = 5;

/** The spellings that hold a sentence together, but say nothing of what it is about. */
export async function loadStopWords(language: string): Promise<string[]> {
  const code = new Intl.Locale(language).language;
  const { stopwords = [] } = (await lists[code]?.()) ?? {};
  const spellings = stopwords.map(spellingOf).filter((word) => /^\S+$/.test(word));
  return code === 'en' ? ['a', ...spellings] : spellings.filter(({ length }) => length <= longest);
}
