import { joinEdits, sizeOf, type Edit } from './edits.ts';
import type { Range } from './lines.ts';
import { isWord, type Token } from './tokens.ts';

// A longer match is a phrase that was kept, however much changed around it.
const maxChanceWords = 3;
const maxChanceTokens = 8;

function wordCounter(tokens: readonly Token[]): (range: Range) => number {
  let sum = 0;
  const sums = [0, ...tokens.map(({ text }) => (isWord(text) ? ++sum : sum))];
  return ({ start, end }) => (sums[end] ?? 0) - (sums[start] ?? 0);
}

/**
 * A rewritten sentence shares a few small words with the old one by chance, and they would shred
 * the change. This merges edits across such matches. In code every token counts, so none is lost.
 */
export function mergeScattered(
  edits: readonly Edit[],
  before: readonly Token[],
  after: readonly Token[],
): Edit[] {
  const [oldWords, newWords] = [wordCounter(before), wordCounter(after)];
  const weigh = (edit: Edit): number => Math.max(oldWords(edit.before), newWords(edit.after));

  function matchByChance(left: Edit, right: Edit): boolean {
    const between = { start: left.before.end, end: right.before.start };
    const words = oldWords(between);
    if (words > maxChanceWords || sizeOf(between) > maxChanceTokens) return false;
    const kept = before.slice(between.start, between.end);
    if (kept.some(({ code, seam, text }) => code || seam === 3 || text === '\n')) return false;
    // Text that was only added to, or only cut, was not rewritten.
    if (oldWords(left.before) + oldWords(right.before) === 0) return false;
    if (newWords(left.after) + newWords(right.after) === 0) return false;
    const weights = [weigh(left), weigh(right)] as const;
    return Math.min(...weights) >= Math.max(1, words) && weights[0] + weights[1] >= 3 * words;
  }

  const merged: Edit[] = [];
  for (let edit of edits) {
    for (let last = merged.at(-1); last && matchByChance(last, edit); last = merged.at(-1)) {
      edit = joinEdits(last, edit);
      merged.pop();
    }
    merged.push(edit);
  }
  return merged;
}
