import type { Settings } from '../../model/settings.ts';
import { findTex, looksLikeTex, type TexSpan } from '../math/find-tex.ts';
import { hasTexSign } from '../math/prices.ts';

export type MathSettings = Pick<Settings, 'math' | 'mathDelimiter'>;

/** The TeX to hide from the parser. Without `math` it stays as typed, and only likely TeX counts. */
export function texIn(markdown: string, { math, mathDelimiter }: MathSettings): TexSpan[] {
  const spans = findTex(markdown, mathDelimiter);
  if (math) return spans;
  return spans.filter((span) => {
    if (span.kind === 'dollar') return false;
    if (span.tex.includes('\n')) return span.kind === 'display' && hasTexSign(span.tex);
    return span.kind === 'display' || looksLikeTex(markdown, span);
  });
}
