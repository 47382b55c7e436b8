import type { Element } from 'hast';
import type { RenderCache } from '../cache.ts';
import type { Findings } from '../findings.ts';
import { frameCode } from '../html/controls.ts';
import { element, lineOf, replace, textIn } from '../html/nodes.ts';
import type { RenderWidget } from '../renderer.ts';
import { scopedId } from '../scope.ts';
import type { SayMarkdown } from '../words.ts';
import { type Fence, fenceOf } from './fence.ts';
import { highlight } from './highlight.ts';
import { grammarOf } from './grammar.ts';
import { spansOf } from './spans.ts';
import type { TagLanguages } from './tag-languages.ts';

/** The characters of code that are coloured in one body; blocks that do not fit stay plain. */
const highlightBudget = 50_000;

/** Detection takes time for each block, however short, so later ones must name their language. */
const mostDetectedBlocks = 100;

const liveLanguages = new Map([
  ['ts', 'ts'],
  ['typescript', 'ts'],
  ['js', 'js'],
  ['javascript', 'js'],
]);

interface CodeBlockContext {
  readonly scope: string;
  readonly findings: Findings;
  readonly say: SayMarkdown;
  readonly renderWidget: RenderWidget | undefined;
  readonly cache: RenderCache;
  readonly languages: TagLanguages;
}

/** Whether the block has become its widget. */
async function embedWidget(
  pre: Element,
  { code, meta }: Fence,
  id: string,
  { findings, renderWidget }: CodeBlockContext,
): Promise<boolean> {
  if (!renderWidget) return false;
  const outcome = await renderWidget({ name: meta.join(' '), source: textIn(code), id });
  if ('error' in outcome) {
    findings.fail(lineOf(pre) + outcome.line, outcome.error);
    return false;
  }
  findings.features.add('widget');
  Object.assign(pre, { type: 'raw', value: outcome.html });
  return true;
}

/** Whether the block has got colours. Its lines are marked either way. */
async function colour(
  pre: Element,
  fence: Fence,
  budget: number,
  context: CodeBlockContext,
): Promise<boolean> {
  const { code, language, markedLines } = fence;
  const source = textIn(code);
  const grammar = source.length <= budget ? await grammarOf(fence, source, context) : null;
  const runs = grammar === null ? null : await highlight(source, grammar, context.cache);
  code.children = spansOf(runs ?? [['', source]], markedLines);
  const name = language || grammar;
  code.properties.className = name ? [`language-${name}`] : undefined;
  if (name && !language) code.properties.dataInferred = '';
  if (runs) pre.properties.className = ['shiki'];
  return runs !== null;
}

/** Turns each `<pre>` into a widget, a diagram, or code that scrolls, has colours and can be copied. */
export async function renderCodeBlocks(
  blocks: readonly Element[],
  context: CodeBlockContext,
): Promise<void> {
  const { scope, findings, say } = context;
  let budget = highlightBudget;
  let diagrams = 0;
  for (const [index, pre] of blocks.entries()) {
    const fence = fenceOf(pre);
    if (fence?.language === 'widget') {
      const id = scopedId(`${scope}_w`, String(index));
      if (await embedWidget(pre, fence, id, context)) continue;
    } else if (fence?.language === 'mermaid') {
      const { embedDiagram } = await import('../diagrams/embed.ts');
      if (await embedDiagram(pre, ++diagrams, context)) continue;
    }

    pre.properties.tabIndex = 0;
    const room = fence?.language || index < mostDetectedBlocks ? budget : 0;
    if (fence && (await colour(pre, fence, room, context))) budget -= textIn(pre).length;

    const dataLanguage = fence?.meta.includes('live') && liveLanguages.get(fence.language);
    if (dataLanguage) {
      findings.features.add('live-code');
      replace(pre, element('responsa-live-code', { dataLanguage }, [{ ...pre }]));
    } else frameCode(pre, fence?.title ?? null, say);
  }
}
