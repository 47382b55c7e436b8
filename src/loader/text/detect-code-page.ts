import { codePagesOf, western } from './code-pages.ts';
import { type Reading, readingsOf } from './readings.ts';

export interface Detection {
  /** The encoding, or where there is doubt the likeliest one, if any is likely. */
  readonly encoding: string | undefined;
  readonly isCertain: boolean;
}

/** Real text has names and codes that no alphabet spells. */
const leastFit = 0.75;
const leastScore = 0.1;
/** With fewer bytes beyond ASCII than this, a reading must lead its rivals by more. */
const fewBytes = 16;
const leadNeeded = { few: 4, many: 1.6 };

function areKin({ page: a }: Reading, { page: b }: Reading): boolean {
  return a.kind === 'latin' ? b.kind === 'latin' : a.languages[0] === b.languages[0];
}

/** Lone letters are words in Italian as in Russian, and tell nothing of the script. */
function showsScript({ page, text }: Reading): boolean {
  return page.kind === 'latin' || /[^\P{L}a-zA-Z]{2}/u.test(text);
}

/** Those that spell well, and no worse than another code page for their script. The best is first. */
function plausible(readings: readonly Reading[]): Reading[] {
  return readings
    .filter(({ spelt }) => spelt >= leastFit)
    .filter((each) => !readings.some((other) => areKin(each, other) && other.spelt > each.spelt))
    .sort((a, b) => b.score - a.score);
}

/**
 * Tells the code page of bytes that are not Unicode. The detector always names one, and for a few
 * words often a wrong one. So a reading must also spell well, and have no close rival.
 */
export function detectCodePage(bytes: Buffer, language: string | undefined): Detection {
  const readings = readingsOf(bytes);
  const sitePages = codePagesOf(language);
  const isOwn = ({ page }: Reading): boolean => sitePages.includes(page);
  const likely = plausible(readings).filter((each) => isOwn(each) || showsScript(each));
  const own = likely.filter(isOwn);

  const isShort = bytes.filter((byte) => byte > 0x7f).length < fewBytes;
  const lead = isShort ? leadNeeded.few : leadNeeded.many;
  const beats = (a: Reading, b: Reading): boolean => a.text !== b.text && a.score > lead * b.score;
  const beatsAll = (a: Reading, rivals: readonly Reading[]): boolean =>
    rivals.every((b) => a.text === b.text || beats(a, b));
  const isBeaten = (a: Reading): boolean =>
    likely.some((b) => b.score >= leastScore && beats(b, a));
  const named = (reading: Reading | undefined, isCertain: boolean): Detection => ({
    encoding: readings.find(({ text }) => text === reading?.text)?.page.name,
    isCertain,
  });

  const [best] = likely;
  if (own[0] && beatsAll(own[0], own) && !isBeaten(own[0])) return named(own[0], true);
  if (best && best.score >= leastScore && beatsAll(best, likely)) return named(best, true);
  // English has names and loans from more alphabets than one.
  const usual = readings.find(({ page }) => page === western);
  const isUsual =
    usual !== undefined &&
    usual.shaped >= leastFit &&
    own.length === 0 &&
    !isBeaten(usual) &&
    !likely.some(
      (b) => areKin(usual, b) && b.spelt > usual.spelt && b.score > leadNeeded.many * usual.score,
    );
  return isUsual ? named(usual, true) : named(own[0] ?? best, false);
}
