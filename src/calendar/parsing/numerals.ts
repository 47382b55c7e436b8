const kanjiDigits = '〇一二三四五六七八九';
const formalKanji: Readonly<Record<string, string>> = {
  零: '〇',
  '○': '〇',
  元: '一',
  壱: '一',
  弐: '二',
  参: '三',
  拾: '十',
  廿: '二十',
  卅: '三十',
};
const kanjiUnits: Readonly<Record<string, number>> = { 十: 10, 百: 100, 千: 1000 };
const kanji = `[${kanjiDigits}${Object.keys({ ...formalKanji, ...kanjiUnits }).join('')}]`;

/** Digit by digit, as `二〇二四`, or with units, as `三十一`. */
function readKanji(text: string): number {
  let [total, digits] = [0, 0];
  for (const character of text.replace(/./g, (formal) => formalKanji[formal] ?? formal)) {
    const unit = kanjiUnits[character];
    if (unit) [total, digits] = [total + (digits || 1) * unit, 0];
    else digits = digits * 10 + kanjiDigits.indexOf(character);
  }
  return total + digits;
}

const hebrewLetters = 'אבגדהוזחטיכלמנסעפצקרשת';
const finalLetters = 'ךםןףץ';

/** The letters count 1 to 9, 10 to 90 and 100 to 400. A final form precedes its letter in Unicode. */
function valueOfLetter(letter: string): number {
  const usual = String.fromCharCode(letter.charCodeAt(0) + Number(finalLetters.includes(letter)));
  const index = hebrewLetters.indexOf(usual);
  return index < 0 ? 0 : ((index % 9) + 1) * 10 ** Math.floor(index / 9);
}

/** The sum of the letters, as in `תשפ"ד`. A first letter that is set apart counts thousands. */
function readHebrew(text: string): number {
  const thousands = /^.'./.test(text) ? 1000 : 1;
  return Array.from(text, valueOfLetter).reduce(
    (sum, value, index) => sum + value * (index === 0 ? thousands : 1),
    0,
  );
}

const hebrew = `(?<![א-ת])(?:[א-ת]')?(?:[א-ת]{1,5}"[א-ת]|[א-ת]')`;

/** A pattern for a whole number in any notation. `digits` is a quantifier, such as `{1,2}`. */
export function numberPattern(digits: string): string {
  return `(?<!\\d)\\d${digits}(?!\\d)|${kanji}{1,7}(?!${kanji})|${hebrew}`;
}

const isHebrew = (text: string): boolean => /^[א-ת]/.test(text);

export function readNumber(text: string): number {
  if (/\d/.test(text)) return Number(text);
  return isHebrew(text) ? readHebrew(text) : readKanji(text);
}

/** A year in Hebrew letters mostly leaves out its five thousand. */
export function readYear(text: string): number {
  const year = readNumber(text);
  return isHebrew(text) && year < 1000 ? year + 5000 : year;
}
