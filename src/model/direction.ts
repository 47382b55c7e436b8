export type Direction = 'ltr' | 'rtl';

const rightToLeftScripts = /^(?:Adlm|Arab|Hebr|Mand|Nkoo|Rohg|Samr|Syrc|Thaa)$/;
// The blocks that Unicode sets aside for those scripts, and the first halves of the astral ones.
const rightToLeft =
  /[\u0590-\u08ff\ufb1d-\ufdcf\ufdf0-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;
const noProse =
  /`[^`\n]*`|(?:https?:\/\/|www\.)\S+|\]\([^\s)]*|<\/?[a-z](?:"[^"]*"|[^"<>])*>|&#?\w+;/g;
// A path or a name such as `Node.js` is one word.
const word = /[A-Za-z][\w./:@'-]*|\p{L}[\p{L}\p{M}\u200c]*/gu;

const byLanguage = new Map<string, Direction>();

export function directionOfLanguage(language: string): Direction {
  const direction =
    byLanguage.get(language) ??
    (rightToLeftScripts.test(new Intl.Locale(language).maximize().script ?? '') ? 'rtl' : 'ltr');
  byLanguage.set(language, direction);
  return direction;
}

/** Quick, so that text without any costs nothing more. */
export function hasRightToLeft(text: string): boolean {
  return rightToLeft.test(text);
}

/** The direction of each word, but for those of code in backticks, addresses and HTML tags. */
export function wordDirections(text: string): Direction[] {
  const words = text.replace(noProse, ' ').match(word) ?? [];
  return words.map((each) => (rightToLeft.test(each) ? 'rtl' : 'ltr'));
}

/**
 * The direction of a text; null if it has no words. Browsers go by the first letter alone, but a
 * Hebrew sentence often opens with a Latin name. So the share of words decides, and it need be
 * the smaller if the first word, or the text `around`, runs right to left.
 */
export function directionOf(text: string, around: Direction = 'ltr'): Direction | null {
  const words = wordDirections(text);
  if (words.length === 0) return null;
  const share = words.filter((each) => each === 'rtl').length / words.length;
  const signs = Number(words[0] === 'rtl') + Number(around === 'rtl');
  return signs === 2 || share >= (signs === 1 ? 0.3 : 0.5) ? 'rtl' : 'ltr';
}

const codeOrFormula = /<(code|math)\b[^]*?<\/\1>/g;

/**
 * The `dir` for an element that holds this text or line of HTML, on a site in `language`. `own` is
 * that of its post. Left-to-right text on a left-to-right site needs none.
 */
export function dirFor(
  html: string,
  language: string,
  own = language,
): Direction | 'auto' | undefined {
  if (!hasRightToLeft(html)) return directionOfLanguage(language) === 'rtl' ? 'auto' : undefined;
  return directionOf(html.replace(codeOrFormula, ' '), directionOfLanguage(own)) ?? 'auto';
}
