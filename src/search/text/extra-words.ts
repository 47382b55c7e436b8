import { matchesOf } from './matches.ts';
import { narrowed } from './narrow.ts';
import { letter, type Span } from './split-words.ts';

/** Something that a reader may seek, and that dividing a text into words would lose. */
export interface ExtraWord extends Span {
  readonly written: string;
}

/** Words that a hyphen or a dot joins, as one: `WiFi` for `Wi-Fi`, and `2.7` for `v2.7`. */
export interface GluedWord extends ExtraWord {
  readonly parts: number;
}

/** More parts make a path or an id, which nobody writes as one word. */
const mostParts = 5;
/** More characters make a rule across the page. */
const longestOperator = 4;

// Each pattern starts with its sign and looks back from there, which is several times quicker.
const wordPart = `[${letter}\\p{M}]+`;
const joint = new RegExp(`[\\-‐‑.](?<=(${wordPart}).)(?=(${wordPart}))`, 'gv');
const signed = new RegExp(
  `[\\-.$@#](?<![${letter}\\-.$@#\\)\\]].)-?${wordPart}|\\.[A-Z]{2,}(?!${letter})`,
  'gv',
);
const symbol =
  /[-!#$%&*+./:<=>?@\\^|~]{2,}|[^\0-~\ufffd](?:(?<=\p{RI})\p{RI}|(?<=[\p{ExtPict}\p{Sm}\p{Sc}\p{So}]))/gu;

const isDigit = (character: string | undefined): boolean => /\d/.test(character ?? '');

function glue(text: string, { start, end }: Span, parts: number): GluedWord {
  const written = text
    .slice(start, end)
    .replace(/^v(?=\d+\.\d)/i, '')
    .replace(/[-‐‑]|(?<!\d)\.|\.(?!\d)/g, '');
  return { written, start, end, parts };
}

/** Each two neighbours in a run of joined words, and a longer run as a whole. */
export function gluedWords(typed: string): GluedWord[] {
  const text = narrowed(typed);
  const glued: GluedWord[] = [];
  const runs: { start: number; end: number; parts: number }[] = [];
  for (const { 0: sign, 1: left = '', 2: right = '', index } of matchesOf(joint, text)) {
    // `3-4` is a range, and not 34.
    if (sign !== '.' && isDigit(left.at(-1)) && isDigit(right[0])) continue;
    const pair = { start: index - left.length, end: index + 1 + right.length };
    const run = runs.at(-1);
    if (run?.end === index) Object.assign(run, { end: pair.end, parts: run.parts + 1 });
    else runs.push({ ...pair, parts: 2 });
    glued.push(glue(text, pair, 2));
  }
  const longer = runs.filter(({ parts }) => parts > 2 && parts <= mostParts);
  return glued.concat(longer.map((run) => glue(text, run, run.parts)));
}

function placed(written: string, start: number): ExtraWord {
  return { written, start, end: start + written.length };
}

/** Words with the sign that stands before them: `-rf`, `--force`, `.NET`, `$HOME`, `@Override`. */
export function signedWords(text: string): ExtraWord[] {
  return matchesOf(signed, narrowed(text)).map(({ 0: written, index }) => placed(written, index));
}

/** Operators such as `=>`, without the mark that ends a sentence; emoji; and signs such as `€`. */
export function symbols(text: string): ExtraWord[] {
  return matchesOf(symbol, narrowed(text))
    .map(({ 0: written, index }) =>
      placed(written.replace(/(?<=.[^.])\.$|(?<=.[^?])\?$/u, ''), index),
    )
    .filter(({ written }) => written.length <= longestOperator);
}

export function isEmoji(written: string): boolean {
  return /\p{Emoji_Presentation}/u.test(written);
}
