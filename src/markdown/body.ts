import type { Root } from 'hast';
import type { RenderCache } from './cache.ts';
import { hasCjk } from './cjk/characters.ts';
import { joinCjkLines } from './cjk/line-ends.ts';
import { renderCodeBlocks } from './code/blocks.ts';
import { makeInert } from './code/inert-fence.ts';
import type { TagLanguages } from './code/tag-languages.ts';
import { type BodyProblem, Findings } from './findings.ts';
import { assignAnchors } from './html/anchors.ts';
import { addControls } from './html/controls.ts';
import { markDirections, needsDirections } from './html/directions.ts';
import { markOptions } from './html/inline-code.ts';
import { element, elementsIn, text, textIn } from './html/nodes.ts';
import { refineQuote } from './html/notices.ts';
import { excerptOf, readingOf } from './html/plain-text.ts';
import { toSafeTree } from './html/safe-tree.ts';
import { serialize } from './html/serialize.ts';
import { asLimitError } from './limits.ts';
import { rewriteLinks } from './links/rewrite.ts';
import type { Resolve } from './links/target.ts';
import { type Typeset, withReadableFormulas } from './math/index.ts';
import { embedNotes, embedsIn } from './notes/embed.ts';
import type { Plugins } from './plugins.ts';
import type { Reader, BodySource } from './reader.ts';
import type { RenderWidget } from './renderer.ts';
import type { Rendered } from './rendered.ts';
import type { SayMarkdown } from './words.ts';

/** What is the same for every body of a site. */
export interface Pipeline {
  readonly reader: Reader;
  readonly plugins: Plugins | null;
  readonly typeset: Typeset | null;
  readonly renderWidget: RenderWidget | undefined;
  readonly say: SayMarkdown;
  readonly language: string;
  readonly cache: RenderCache;
  readonly sourceOfNote: (id: string) => BodySource | undefined;
}

export interface BodyRequest {
  readonly source: BodySource;
  readonly file: string;
  readonly scope: string;
  readonly resolve: Resolve;
  readonly languages: TagLanguages;
  /** Old revisions are not searched, so their text need not be made or kept. */
  readonly withText: boolean;
}

export interface Body extends Omit<Rendered, 'problems'> {
  readonly problems: readonly BodyProblem[];
}

async function transform(request: BodyRequest, pipeline: Pipeline): Promise<Body> {
  const { source, file, scope, resolve, languages, withText } = request;
  const { reader, typeset, say } = pipeline;
  const plugins = pipeline.plugins?.forFile({ path: file, value: source.markdown });
  const findings = new Findings();

  const markdown = reader.body(source);
  for (const { line, message } of markdown.data?.problems ?? []) findings.warn(line, message);
  let tree = toSafeTree(plugins ? await plugins.remark(markdown) : markdown);

  // From here on, whatever is added to the tree is ours or a plugin's, and is trusted.
  let elements = elementsIn(tree);
  for (const node of elements) if (node.tagName === 'blockquote') refineQuote(node, say);
  const { headings, names } = assignAnchors(elements, scope);
  const embeds = source.tool && source.markdown.includes('![[') ? embedsIn(tree) : [];
  rewriteLinks(elements, { resolve, findings, scope, names });
  if (embeds.length > 0) {
    const treeOf = async (note: BodySource): Promise<Root> => {
      const own = reader.body(note);
      const safe = toSafeTree(plugins ? await plugins.remark(own) : own);
      for (const node of elementsIn(safe)) {
        if (node.tagName === 'blockquote') refineQuote(node, say);
      }
      return safe;
    };
    await embedNotes(tree, embeds, { ...pipeline, resolve, findings, scope, treeOf });
    elements = elementsIn(tree);
  }
  if (plugins) {
    tree = await plugins.rehype(tree);
    elements = elementsIn(tree);
  }

  typeset?.(elements, findings, source.macros);
  const outline = typeset ? withReadableFormulas(headings, elements) : headings;
  // Embedded notes and character references bring letters that the source does not show.
  const letters =
    embeds.length > 0 || source.markdown.includes('&#') ? textIn(tree) : source.markdown;
  if (hasCjk(letters)) joinCjkLines(tree);
  const reading = readingOf(tree, withText);
  const language = source.language ?? pipeline.language;
  if (needsDirections(letters, [language, pipeline.language])) markDirections(tree, language);
  markOptions(elements);
  const blocks = elements.filter(({ tagName }) => tagName === 'pre');
  if (source.isInert) blocks.forEach(makeInert);
  if (blocks.length > 0) {
    await renderCodeBlocks(blocks, { ...pipeline, scope, findings, languages });
  }
  for (const node of elements) {
    delete node.properties.dataMeta;
    addControls(node, say);
  }

  return {
    html: serialize(tree),
    ...reading,
    headings: outline,
    linkedPosts: [...findings.linkedPosts],
    attachments: [...findings.attachments],
    features: [...findings.features],
    problems: findings.problems.sort((a, b) => a.line - b.line),
  };
}

function asPlainText(markdown: string, problem: BodyProblem): Body {
  const block = element('p', { className: ['plain-source'] }, [text(markdown)]);
  const tree: Root = { type: 'root', children: [block] };
  const nothing = { headings: [], linkedPosts: [], attachments: [], features: [] };
  const reading = { text: markdown, excerpt: excerptOf(tree) };
  return { html: serialize(tree), ...reading, ...nothing, problems: [problem] };
}

/** Markdown to safe HTML. A body past a limit becomes its source as plain text, with an error. */
export async function renderBody(request: BodyRequest, pipeline: Pipeline): Promise<Body> {
  try {
    return await transform(request, pipeline);
  } catch (error) {
    const { line, message } = asLimitError(error);
    return asPlainText(request.source.markdown, { severity: 'error', line, message });
  }
}
