import { createRequire } from 'node:module';
import type { default as createParser, MarkdownIt } from 'markdown-it';
import type { Root } from 'mdast';
import type { Settings } from '../../model/settings.ts';
import { withCjkBoundaries } from '../cjk/boundaries.ts';
import { checkSource, checkTree, limits } from '../limits.ts';
import { bbcodeBlock, footnoteDefinition, mathBlock } from './block-rules.ts';
import { endsIn } from './ends.ts';
import { bbcodeInline, footnoteMark, mathInline, pairTags } from './inline-rules.ts';
import { type LinkFacts, refineMedia } from './media.ts';
import { refineProse } from './prose.ts';
import { syntaxTree } from './syntax-tree.ts';

/** Discourse links a name without a scheme only under these. So `main.py` stays text. */
const linkedDomains = 'com net org io onion co tv ru cn us uk me de fr fi gov'.split(' ');

/** Discourse's own parser, which only a site with such posts loads. */
function parserFor(math: boolean): MarkdownIt {
  const create = createRequire(import.meta.url)('markdown-it') as typeof createParser;
  // Past its own limit it would drop text in silence. Ours comes first, and says so.
  const options = { html: true, linkify: true, typographer: true, maxNesting: 2 * limits.depth };
  const parser = create(options).disable('replacements');
  parser.linkify.set({ fuzzyLink: true }).tlds(linkedDomains);
  // Where a link may lead is decided later, for every dialect alike.
  parser.validateLink = () => true;

  const interrupts = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };
  parser.block.ruler.after('fence', 'bbcode', bbcodeBlock, interrupts);
  parser.block.ruler.before('reference', 'footnote', footnoteDefinition, interrupts);
  parser.inline.ruler.before('link', 'bbcode', bbcodeInline);
  parser.inline.ruler.before('link', 'footnote', footnoteMark);
  parser.core.ruler.after('inline', 'pair-tags', pairTags);
  if (math) {
    parser.block.ruler.after('fence', 'math', mathBlock, interrupts);
    parser.inline.ruler.before('escape', 'math', mathInline);
  }
  return parser;
}

/** Reads posts as Discourse did. */
export function discourseReader({
  math,
  origin,
}: Pick<Settings, 'math' | 'origin'>): (markdown: string, facts: LinkFacts) => Root {
  let parser: MarkdownIt | undefined;
  const parse = withCjkBoundaries((markdown) => {
    parser ??= parserFor(math);
    return syntaxTree(parser.parse(markdown, { ends: endsIn(markdown) }));
  });
  return (markdown, facts) => {
    checkSource(markdown);
    const tree = parse(markdown);
    checkTree(tree);
    refineProse(tree, facts.linkTitles);
    refineMedia(tree, facts, origin);
    return tree;
  };
}
