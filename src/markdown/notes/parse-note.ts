import type { Root } from 'mdast';
import type { Tool } from '../../model/note.ts';
import { replaceOutsideCode } from '../../model/outside-code.ts';
import type { BodyProblem } from '../findings.ts';
import type { Parse } from '../parse.ts';
import { replaceInText } from '../syntax-nodes.ts';
import type { SayMarkdown } from '../words.ts';
import { withoutAdmonitions } from './admonitions.ts';
import { readAnchors } from './anchors.ts';
import { turnCalloutsIntoNotices } from './callouts.ts';
import { readImageSizes } from './image-sizes.ts';
import { withoutTemplates } from './templates.ts';
import { withoutWikiLinks } from './wiki-links.ts';

declare module 'mdast' {
  interface RootData {
    /** What the parser has to say about the text. */
    problems?: readonly BodyProblem[];
  }
}

// TeX has doubled braces, brackets and equals signs of its own.
const formula = String.raw`\$\$[^$]{1,5000}\$\$|\$(?!\s)[^$\n\`]{1,1000}(?<!\s)\$(?!\d)`;
const nothing = '(?!)';

const mark = String.raw`(?<![=\w\\/])==(?![\s=])((?:\`[^\`\n]*\`|[^\`\n=]|=(?!=)){1,1000}?)(?<![\s=])==(?!=)`;
const mdxStatement = /^(?:import (?:.* from )?['"].*['"];?|export (?:const|default) .*;)[ \t]*$/gm;

function withMarks(markdown: string, formulas: string): string {
  if (!markdown.includes('==')) return markdown;
  const pattern = new RegExp(`${formulas}|${mark}`, 'g');
  return replaceOutsideCode(markdown, pattern, ([typed, marked]) =>
    marked === undefined ? typed : `<mark>${marked}</mark>`,
  );
}

/** Parses a note: CommonMark, with what Obsidian and the common site generators add to it. */
export function parseNote(
  typed: string,
  tool: Tool,
  hasMath: boolean,
  parse: Parse,
  say: SayMarkdown,
): Root {
  const formulas = hasMath ? formula : nothing;
  const problems: BodyProblem[] = [];
  let markdown = withoutTemplates(typed, tool, formulas, problems);
  if (tool === 'docusaurus') markdown = replaceOutsideCode(markdown, mdxStatement, () => '');
  markdown = withoutWikiLinks(withMarks(markdown, formulas), formulas);
  const tree = parse(withoutAdmonitions(markdown));
  turnCalloutsIntoNotices(tree, say);
  readAnchors(tree, tool === 'obsidian');
  if (tool === 'obsidian') readImageSizes(tree);
  // Obsidian keeps the lines of a paragraph. A GitHub alert's marker needs its own line end.
  if (tool === 'obsidian') replaceInText(tree, /(?<!^\[!\w+\] *)\n/g, () => [{ type: 'break' }]);
  return { ...tree, data: { problems } };
}
