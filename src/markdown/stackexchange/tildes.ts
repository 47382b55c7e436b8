import { mask } from '../masks.ts';

/** Stack Exchange has no `~~strikethrough~~`. Only a fence's tildes mean something. */
export function maskTildes(markdown: string): string {
  if (!markdown.includes('~')) return markdown;
  return markdown.replace(
    /^[> \t]*(?:(?:[-+*]|\d{1,9}[.)])[ \t]+)?~{3,}(?!~|.*~)|(~)/gm,
    (match, tilde) => (tilde ? mask(match, /~/) : match),
  );
}
