// What math costs on each dump that has it: rendering time beside KaTeX alone, and page weight.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Element } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import katex from 'katex';
import { elementsIn, hasClass, textIn } from '../src/markdown/html/nodes.ts';
import { createRenderer } from '../src/markdown/index.ts';
import type { Community } from '../src/model/community.ts';
import { Routes } from '../src/model/routes.ts';
import { importDump } from './fidelity/measure.ts';
import { median } from './median.ts';

const dumps = process.env.RESPONSA_DUMPS ?? '../shared/dumps';
const rounds = 3;

async function cpuSeconds(work: () => unknown): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

/** The HTML of each thread's title, posts and comments, from an empty cache. */
async function renderThreads(imported: Community, math: boolean): Promise<string[]> {
  const community = { ...imported, settings: { ...imported.settings, math } };
  const attachments = { find: () => ({ refusal: 'is not in a dump.' }) };
  const renderer = await createRenderer({ community, routes: new Routes(), attachments });
  const threads: string[] = [];
  for (const { opener, answers } of community.threads.values()) {
    let html = renderer.title(opener).html;
    for (const post of [opener, ...answers]) {
      html += (await renderer.document(post)).html;
      for (const { body } of post.comments.flatMap(({ replies }) => replies)) {
        html += renderer.comment(body, post).html;
      }
    }
    threads.push(html);
  }
  return threads;
}

const isFailure = (node: Element): boolean =>
  hasClass(node, 'math-inline') || hasClass(node, 'math-display');

const rows: Record<string, unknown> = {};
for (const name of readdirSync(dumps).sort()) {
  if (!existsSync(join(dumps, name, 'Posts.xml'))) continue;
  const { community } = await importDump(join(dumps, name));
  if (!community.settings.math) continue;
  const [typeset, typed] = [
    await renderThreads(community, true),
    await renderThreads(community, false),
  ];
  const elements = typeset.flatMap((html) => elementsIn(fromHtml(html, { fragment: true })));
  const formulas = elements.filter(({ tagName }) => tagName === 'annotation').map(textIn);
  const sides = {
    'math on, s': () => renderThreads(community, true),
    'math off, s': () => renderThreads(community, false),
    'KaTeX alone, s': () =>
      formulas.map((tex) => katex.renderToString(tex, { throwOnError: false, strict: 'ignore' })),
  };
  const times = new Map(Object.keys(sides).map((side) => [side, [] as number[]]));
  for (let round = 0; round < rounds; round++) {
    for (const [side, work] of Object.entries(sides)) times.get(side)?.push(await cpuSeconds(work));
  }
  const gains = typeset.flatMap((html, thread) =>
    html.includes('<annotation')
      ? gzipSync(html).length - gzipSync(typed[thread] ?? '').length
      : [],
  );
  rows[name] = {
    formulas: formulas.length,
    failed: elements.filter(isFailure).length,
    ...Object.fromEntries(Array.from(times, ([side, all]) => [side, median(all).toFixed(2)])),
    'gzipped bytes added, median': median(gains),
    most: Math.max(...gains),
  };
}
console.table(rows);
