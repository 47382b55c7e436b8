import type { RenderCache } from '../../cache.ts';
import { findGrammar, isPlainText } from '../language-names.ts';
import type { TagLanguages } from '../tag-languages.ts';
import { formatOf } from './formats.ts';
import { chancesOf } from './model.ts';
import { isOutput, shareOfColumns, shareOfStatements, shareOfText } from './not-code.ts';
import { openingLines, outlineOf } from './outline.ts';
import { type Candidate, candidatesFor, hasSigns, mostAsked, weights } from './scores.ts';

/** By how much a tag's language may trail the best, and still be chosen. */
const headStart = { stated: weights.sure, suggested: weights.likely };

/** Candidates within this of the best go to the model. */
const closeCall = 2;

/** What the logarithm of the model's chance is worth beside a score. */
const modelWeight = 2;
const leastChance = 0.005;

/** What posts about any language show beside it. */
const companions = new Set(['shellscript', 'sql', 'css', 'yaml', 'ini', 'toml', 'docker', 'make']);

/** The language of the tags that fits best, unless the code is plainly in another. */
function byTags(
  grammars: readonly string[],
  candidates: readonly Candidate[],
  lead: number,
): string | undefined {
  const [best] = candidates;
  const known = candidates.find(({ grammar }) => grammars.includes(grammar));
  if (known && known.score > 0 && known.score + lead >= (best?.score ?? 0)) return known.grammar;
  if (!best || best.score < weights.likely) return grammars[0];
  if (companions.has(best.grammar)) return undefined;
  // Nothing can speak for a language that has no signs, so nothing can outdo it.
  return grammars.find((grammar) => !hasSigns(grammar));
}

async function byModel(
  code: string,
  close: readonly Candidate[],
  cache: RenderCache,
): Promise<string | null> {
  const chances = await chancesOf(code, cache);
  const worth = ({ grammar, score }: Candidate): number =>
    score +
    (mostAsked.has(grammar) ? weights.possible : 0) +
    modelWeight * Math.log(chances[grammar] ?? leastChance);
  return close.toSorted((a, b) => worth(b) - worth(a))[0]?.grammar ?? null;
}

/** The model knows no prose and takes fifty times as long as the signs, so it only breaks ties. */
async function bySigns(
  code: string,
  tags: TagLanguages,
  cache: RenderCache,
): Promise<string | null> {
  const lines = openingLines(code);
  const outline = outlineOf(lines);
  const text = shareOfText(outline);
  if (text >= 0.5 || isOutput(lines)) return null;

  const stated = (await Promise.all(tags.stated.map(findGrammar))).filter((name) => name !== null);
  const candidates = candidatesFor(outline.join('\n'), [...stated, ...tags.suggested]);
  const best = candidates[0]?.score ?? 0;
  // The more of a block reads as text or a table, the more must speak for code.
  const doubt = 2 * text + shareOfColumns(code);
  const isClear = best >= weights.likely + doubt * weights.sure;
  // An owner may state a language whose statements look like no other's.
  const isStatedCode =
    stated.length > 0 && outline.some((line) => /\w.*(?: = |[-=]>|::|;$)/.test(line));
  const isCodeShaped = doubt === 0 && (isStatedCode || shareOfStatements(outline) >= 0.5);
  if (!isClear && !isCodeShaped) return null;

  const tagged =
    byTags(stated, candidates, headStart.stated) ??
    byTags(tags.suggested, candidates, headStart.suggested);
  if (tagged) return tagged;
  // Assignments alone may as well be a program's output, or a formula.
  if (best <= weights.possible && !outline.some((line) => /\w\(|;$/.test(line))) return null;
  const close = candidates.filter(({ score }) => score > 0 && score >= best - closeCall);
  return close.length > 1 ? byModel(code, close, cache) : (close[0]?.grammar ?? null);
}

/** The grammar for a block that names none, or null for one that should stay plain. */
export async function detectLanguage(
  code: string,
  tags: TagLanguages,
  cache: RenderCache,
): Promise<string | null> {
  if (tags.stated.length > 0 && tags.stated.every(isPlainText)) return null;
  const grammar = formatOf(code) ?? (await bySigns(code, tags, cache));
  // TypeScript's own grammar reads a tag as a cast.
  return grammar === 'typescript' && /<\/\w|\/>/.test(code) ? 'tsx' : grammar;
}
