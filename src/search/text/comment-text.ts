import { codeSpan } from '../../markdown/code-span.ts';

const link = /!?\[([^[\]]*)\]\((?:[^()]|\([^()]*\))*\)/g;
const emphasis =
  /(?<![\p{L}\p{N}\\*_])(\*{1,3}|_{1,3}|~~)(?![\s*_])([^*]{0,500}?[^\s\\*])\1(?![\p{L}\p{N}])/gu;
const escape = /\\([*_`[\]<>#\\])/g;

function withoutMarkup(prose: string): string {
  return prose.replace(link, '$1').replace(emphasis, '$2').replace(escape, '$1');
}

/**
 * What a reader sees of a comment's inline Markdown, near enough to search and to quote. Comments
 * outnumber posts, and to parse each one would cost more than to index it.
 */
export function commentText(markdown: string): string {
  // Splitting yields the text before a span, the span's backticks, its code, and so on.
  return markdown
    .split(codeSpan)
    .map((part, index) => [withoutMarkup(part), '', part][index % 3])
    .join('')
    .trim();
}
