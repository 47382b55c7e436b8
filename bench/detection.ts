// How well, and how quickly, the language of a fence is found once its label is taken off.
// `npm run bench -- detection [Markdown files or folders]`
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { RenderCache } from '../src/markdown/cache.ts';
import { detectLanguage } from '../src/markdown/code/detection/detect.ts';
import { chancesOf } from '../src/markdown/code/detection/model.ts';
import { highlight } from '../src/markdown/code/highlight.ts';
import { noLanguages } from '../src/markdown/code/tag-languages.ts';
import { familyOf, type LabelledBlock, labelledBlocks, samplesFile } from './detection/fences.ts';

const target = 0.85;
const blocksPerLanguage = 60;

type Side = (block: LabelledBlock) => Promise<string | null>;

const sides: Record<string, Side> = {
  'no tags': ({ code }) => detectLanguage(code, noLanguages, new RenderCache()),
  // Text and output stand in posts about some language too.
  tagged: ({ code, grammar }) =>
    detectLanguage(code, { stated: [], suggested: [grammar ?? 'python'] }, new RenderCache()),
  'Guesslang alone': async ({ code }) =>
    Object.keys(await chancesOf(code, new RenderCache()))[0] ?? null,
};

/** Evenly spread, so that neither one language nor one file outweighs the others. */
function sampleOf(blocks: readonly LabelledBlock[]): LabelledBlock[] {
  return [...Map.groupBy(blocks, ({ grammar }) => familyOf(grammar)).values()].flatMap((group) =>
    group.filter((_, index) => index % Math.ceil(group.length / blocksPerLanguage) === 0),
  );
}

async function timed(
  blocks: readonly LabelledBlock[],
  side: Side,
): Promise<{ found: (string | null)[]; ms: number }> {
  const start = process.cpuUsage();
  const found = [];
  for (const block of blocks) found.push(await side(block));
  const { user, system } = process.cpuUsage(start);
  return { found, ms: (user + system) / 1000 / blocks.length };
}

const colour: Side = async ({ code, grammar }) => {
  await highlight(code, grammar ?? '', new RenderCache());
  return grammar;
};

const given = process.argv.slice(2);
const notes = join(process.env.RESPONSA_DUMPS ?? '', '../notes');
const places = given.length > 0 ? given : [samplesFile, notes, 'node_modules'].filter(existsSync);
const rows = [];
await chancesOf('Loading the model is no part of any side.', new RenderCache());
for (const place of places) {
  const blocks = sampleOf(await labelledBlocks(place));
  const code = blocks.filter(({ grammar }) => grammar !== null).length;
  // The first pass loads the grammars.
  await timed(blocks, colour);
  const colouring = await timed(blocks, colour);
  for (const [name, side] of Object.entries(sides)) {
    const { found, ms } = await timed(blocks, side);
    const count = (counts: (grammar: string | null, guess: string | null) => boolean): number =>
      blocks.filter(({ grammar }, index) => counts(grammar, found[index] ?? null)).length;
    const right = count(
      (grammar, guess) => grammar !== null && familyOf(guess) === familyOf(grammar),
    );
    const plain = count((grammar, guess) => grammar !== null && guess === null);
    const percent = (part: number): string => `${((100 * part) / code).toFixed(1)}%`;
    rows.push({
      fences: basename(place),
      side: name,
      code,
      right: percent(right),
      exactly: percent(count((grammar, guess) => grammar !== null && guess === grammar)),
      wrong: percent(code - right - plain),
      'text coloured': `${count((grammar, guess) => grammar === null && guess !== null)} of ${blocks.length - code}`,
      'CPU ms a block': Number(ms.toFixed(2)),
      'to colouring': Number((ms / colouring.ms).toFixed(1)),
    });
    if (name === 'tagged' && right < target * code) process.exitCode = 1;
  }
}
console.table(rows);
