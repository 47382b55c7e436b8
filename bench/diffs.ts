// How many characters the diffs of each dump mark, as a share of what a line diff marks, and on how
// many edits the rendered diff hides a change or marks what did not change.
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { importStackExchange } from '../src/importers/stackexchange/index.ts';
import { Attachments } from '../src/loader/attachments/attachments.ts';
import { loadCommunity } from '../src/loader/index.ts';
import { createRenderer } from '../src/markdown/index.ts';
import { Routes } from '../src/model/routes.ts';
import { bodyEdits, markedCharacters, type BodyEdit } from './diffs/marked.ts';
import { breachesIn } from './diffs/rule.ts';

const dumps = process.env.RESPONSA_DUMPS ?? '../shared/dumps';
const target = 0.35;

async function editsIn(source: string): Promise<{ edits: BodyEdit[]; breaches: string[] }> {
  const scratch = mkdtempSync(join(tmpdir(), 'responsa-bench-'));
  try {
    const site = join(scratch, 'site');
    await importStackExchange({ source, site });
    const { community } = await loadCommunity(site);
    const attachments = new Attachments(site);
    const renderer = await createRenderer({ community, routes: new Routes(), attachments });
    return { edits: bodyEdits(community), breaches: await breachesIn(community, renderer) };
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

const rows: Record<string, unknown> = {};
for (const name of readdirSync(dumps).sort()) {
  if (!existsSync(join(dumps, name, 'Posts.xml'))) continue;
  const { edits, breaches } = await editsIn(join(dumps, name));
  if (edits.length === 0) continue;
  for (const breach of breaches) console.error(`${name} ${breach}`);
  const marked = markedCharacters(edits);
  const share = (characters: number): number => Number((characters / marked.lines).toFixed(3));
  rows[name] = {
    edits: edits.length,
    'line diff, characters': marked.lines,
    'plain word diff': share(marked.words),
    Responsa: share(marked.responsa),
    'with moved text': share(marked.responsaWithMoves),
    target,
    'rendered by the rule': edits.length - breaches.length,
  };
  if (breaches.length > 0 || marked.responsaWithMoves > target * marked.lines) process.exitCode = 1;
}
console.table(rows);
