import type { Tool } from '../../model/note.ts';
import { type Finder, replaceOutsideCode } from '../../model/outside-code.ts';

const liquidBlock = (name: string): string =>
  String.raw`\{%-?\s*${name}\b[^%]*%\}[^]*?\{%-?\s*end${name}\s*-?%\}`;

// A `%%` in a fenced block, such as a diagram's own comment, does not end the comment around it.
const fenced = String.raw`\n[ \t>]*\`{3}[^\`\n]*\n(?:(?![ \t>]*\`{3}).*\n)*[ \t>]*\`{3}[ \t]*(?=\n)`;
const upToClosing = new RegExp(`${fenced}|(%%)`, 'g');

const code = String.raw`${liquidBlock('highlight')}|\{\{<\s*highlight\b[^]*?\{\{<\s*/highlight`;
const comments = [liquidBlock('comment'), String.raw`\{/\*[^]*?\*/\}`].join('|');
const pattern = new RegExp(`(${code})|${comments}|%%`, 'g');

const mayHaveComment = /%%|\{\/\*|endcomment/;

/** Where the comment that opens at `start` ends; null where its `%%` is only text. */
function endOfComment(markdown: string, start: number, tool: Tool): number | null {
  upToClosing.lastIndex = start + 2;
  for (let found; (found = upToClosing.exec(markdown));) {
    if (found[1]) return upToClosing.lastIndex;
  }
  // Obsidian hides all that follows. Elsewhere, one within a line is more likely a doubled percent.
  const opensLine = /^[ \t>*-]*$/.test(
    markdown.slice(markdown.lastIndexOf('\n', start) + 1, start),
  );
  return tool === 'obsidian' || opensLine ? markdown.length : null;
}

/** Finds comments whole, where `pattern` alone finds only the start of Obsidian's. */
function commentFinder(tool: Tool): Finder {
  return (markdown, from) => {
    pattern.lastIndex = from;
    for (let found; (found = pattern.exec(markdown));) {
      if (found[0] !== '%%') return found;
      const end = endOfComment(markdown, found.index, tool);
      if (end !== null) return Object.assign(found, { 0: markdown.slice(found.index, end) });
    }
    return null;
  };
}

/** Markdown without what its tool keeps from readers: Obsidian's, Liquid's and MDX's comments. */
export function withoutComments(markdown: string, tool: Tool): string {
  if (!mayHaveComment.test(markdown)) return markdown;
  return replaceOutsideCode(markdown, commentFinder(tool), ([, highlighted = '']) => highlighted);
}
