/** An encoding from before Unicode. */
export interface CodePage {
  /** Its WHATWG name. */
  readonly name: string;
  /** What the detector calls it. */
  readonly detectedAs: string;
  /** Those whose writers used it. Chinese is told apart by script. */
  readonly languages: readonly string[];
  /** For each way to write in it, a pattern for a word with no letter beyond that alphabet. */
  readonly alphabets: readonly RegExp[];
  readonly kind: 'latin' | 'alphabetic' | 'unspaced';
}

const within = (letters: string): RegExp => new RegExp(`^[\\P{L}a-zµªº${letters}]*$`, 'iu');

/** Each key names languages, and its value their letters beyond ASCII. */
function latin(name: string, letters: Readonly<Record<string, string>>): CodePage {
  const languages = Object.keys(letters).flatMap((key) => key.split(' '));
  const alphabets = Object.values(letters).map(within);
  return { name, detectedAs: name, languages, alphabets, kind: 'latin' };
}

function script(kind: CodePage['kind'], letters: string) {
  return (name: string, languages: string, detectedAs = name): CodePage => ({
    name,
    detectedAs,
    languages: languages.split(' '),
    alphabets: [within(letters)],
    kind,
  });
}

const centralEuropean = {
  pl: 'ąćęłńóśźż',
  cs: 'áčďéěíňóřšťúůýž',
  sk: 'áäčďéíĺľňóôŕšťúýž',
  hu: 'áéíóöőúüű',
  'hr bs sl sr': 'čćđšž',
  ro: 'ăâîşţ',
};
const cyrillic = script('alphabetic', String.raw`\p{sc=Cyrl}`);
const greek = script('alphabetic', String.raw`\p{sc=Grek}`);
const japanese = script('unspaced', String.raw`\p{sc=Han}\u3005-\u30ff\uff21-\uff5a`);
const chinese = script('unspaced', String.raw`\p{sc=Han}\uff21-\uff5a`);

export const western = latin('windows-1252', {
  de: 'äöüßé',
  fr: 'àâæçéèêëîïôœùûüÿ',
  'es gl eu': 'áéíñóúü',
  pt: 'áâãàçéêíóôõúü',
  it: 'àèéìíòóùú',
  ca: 'àçéèíïóòúü',
  'nl af': 'áéèêëíïóôöúûü',
  'sv fi': 'åäöéšž',
  'da nb nn no': 'æøåéóòô',
  'is fo': 'áðéíóúýþæöø',
  et: 'äõöüšž',
});

/** Those that are detected. Where two read a file alike, the earlier one names it. */
export const codePages: readonly CodePage[] = [
  western,
  latin('windows-1250', centralEuropean),
  latin('iso-8859-2', centralEuropean),
  latin('windows-1254', { tr: 'âçğıİîöşûü' }),
  latin('windows-1257', { lt: 'ąčęėįšųūž', lv: 'āčēģīķļņšūž' }),
  cyrillic('windows-1251', 'ru uk be bg mk sr'),
  cyrillic('koi8-u', 'ru uk'),
  cyrillic('ibm866', 'ru', 'cp866'),
  greek('windows-1253', 'el'),
  greek('iso-8859-7', 'el'),
  script('alphabetic', String.raw`\p{sc=Hebr}`)('windows-1255', 'he yi'),
  script('alphabetic', String.raw`\p{scx=Arab}`)('windows-1256', 'ar fa ur'),
  script('unspaced', String.raw`\p{sc=Thai}`)('windows-874', 'th', 'cp874'),
  japanese('shift_jis', 'ja', 'cp932'),
  japanese('euc-jp', 'ja'),
  chinese('gbk', 'zh-Hans', 'gb18030'),
  chinese('big5', 'zh-Hant'),
  script('unspaced', String.raw`\p{sc=Hang}`)('euc-kr', 'ko', 'cp949'),
];

/** The code pages that a site in this language is likely to have. */
export function codePagesOf(tag = 'en'): readonly CodePage[] {
  const { language, script = '' } = new Intl.Locale(tag).maximize();
  const own = codePages.filter(
    ({ languages }) => languages.includes(language) || languages.includes(`${language}-${script}`),
  );
  return own.length > 0 ? own : [western];
}
