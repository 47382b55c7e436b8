import type { Tool } from '../../model/note.ts';
import { type Finder, replaceOutsideCode } from '../../model/outside-code.ts';

interface Block {
  readonly opening: string;
  readonly closing: RegExp;
  /** Code in a template's tags, within which nothing is a comment. */
  readonly isCode?: boolean;
}

const obsidian: Block = {
  opening: '%%',
  // A `%%` in a fenced block, such as a diagram's own comment, does not end the comment around it.
  closing: /(?<skipped>\n[ \t>]*```[^`\n]*\n(?:(?![ \t>]*```).*\n)*[ \t>]*```[ \t]*(?=\n))|%%/g,
};

const blocks: readonly Block[] = [
  obsidian,
  { opening: String.raw`\{%-?\s*comment\s*-?%\}`, closing: /\{%-?\s*endcomment\s*-?%\}/g },
  // With two braces, it is how Zola is told to show a tag.
  { opening: String.raw`(?<!\{)\{/\*`, closing: /\*\/\}/g },
  { opening: String.raw`\{%-?\s*highlight\s`, closing: /\{%-?\s*endhighlight/g, isCode: true },
  { opening: String.raw`\{\{<\s*highlight\s`, closing: /\{\{<\s*\/highlight/g, isCode: true },
];

const anyOpening = new RegExp(blocks.map(({ opening }) => `(${opening})`).join('|'), 'g');
const mayHaveComment = /%%|\{\/\*|endcomment/;

function endOf({ closing }: Block, markdown: string, from: number): number | null {
  closing.lastIndex = from;
  for (let found; (found = closing.exec(markdown));) {
    if (!found.groups?.skipped) return closing.lastIndex;
  }
  return null;
}

/** Obsidian hides all after a lone `%%`. Elsewhere, one within a line is a doubled percent sign. */
function hidesRest(markdown: string, start: number, tool: Tool): boolean {
  const before = markdown.slice(markdown.lastIndexOf('\n', start) + 1, start);
  return tool === 'obsidian' || /^[ \t>*-]*$/.test(before);
}

/** Finds whole blocks, with what stays of each as its first group. */
function blockFinder(tool: Tool): Finder {
  const neverClosed = new Set<Block>();
  return (markdown, from) => {
    anyOpening.lastIndex = from;
    for (let found; (found = anyOpening.exec(markdown));) {
      const block = blocks[found.slice(1).findIndex(Boolean)] ?? obsidian;
      let end = neverClosed.has(block) ? null : endOf(block, markdown, anyOpening.lastIndex);
      if (end === null && block === obsidian && hidesRest(markdown, found.index, tool)) {
        end = markdown.length;
      }
      if (end === null) neverClosed.add(block);
      else {
        const text = markdown.slice(found.index, end);
        return Object.assign(found, [text, block.isCode ? text : '']);
      }
    }
    return null;
  };
}

/** Markdown without what its tool keeps from readers: Obsidian's, Liquid's and MDX's comments. */
export function withoutComments(markdown: string, tool: Tool): string {
  if (!mayHaveComment.test(markdown)) return markdown;
  return replaceOutsideCode(markdown, blockFinder(tool), ([, kept = '']) => kept);
}

const commentMarks = /^(?:%%|\{\/\*|\{%[^%]*%\})|(?:%%|\*\/\}|\{%[^%]*%\})$/g;
/** In letters. A shorter line may stand in other text by chance. */
const shortestPassage = 6;

/** The lines that stand in comments, and nowhere else in the text. */
export function commentedOut(markdown: string, tool: Tool): string[] {
  if (!mayHaveComment.test(markdown)) return [];
  const comments: string[] = [];
  const shown = replaceOutsideCode(markdown, blockFinder(tool), ([whole, kept = '']) => {
    if (kept === '') comments.push(whole.replace(commentMarks, ''));
    return kept;
  });
  return comments
    .flatMap((comment) => comment.split('\n'))
    .map((line) => line.trim())
    .filter((line) => line.replace(/[^\p{L}\p{N}]/gu, '').length >= shortestPassage)
    .filter((line) => !shown.includes(line));
}
