import type { Element, ElementContent } from 'hast';
import { withLatinTerms } from '../model/latin-terms.ts';
import type { Settings } from '../model/settings.ts';
import { codeSpan } from './code-span.ts';
import { Findings } from './findings.ts';
import { markOptions } from './html/inline-code.ts';
import { element, text } from './html/nodes.ts';
import { serialize } from './html/serialize.ts';
import { findTex, type TexSpan } from './math/find-tex.ts';
import type { MacrosFor, Typeset } from './math/index.ts';
import { readableForm } from './math/readable.ts';

/** A post, or anything else with a title. A post's title knows the macros of its thread. */
export interface Titled {
  readonly title: string;
  readonly thread?: string;
  readonly language?: string | undefined;
}

/** What to show in place of a stretch of the title as it was typed. */
export interface TitleFormula {
  readonly start: number;
  readonly end: number;
  readonly html: string;
}

export interface RenderedTitle {
  readonly html: string;
  /** For where markup cannot go: formulas read like `|ψ⟩ = 1/√2`. */
  readonly text: string;
  readonly formulas: readonly TitleFormula[];
}

/** Code in backticks is the only Markdown that a title has. */
export function titleHtml(words: string): string {
  if (!/[`&<]/.test(words)) return words;
  // Splitting yields the text before a span, the span's backticks, its code, and so on.
  const nodes = words.split(codeSpan).flatMap((part, index) => {
    if (index % 3 === 1) return [];
    return index % 3 === 0 ? text(part) : element('code', {}, [text(part.trim() || part)]);
  });
  markOptions(nodes.filter((node) => node.type === 'element'));
  return serialize(nodes);
}

interface Piece extends TitleFormula {
  readonly text: string;
}

/** Nothing for a formula that could not be typeset, which then stays as typed. */
function pieceOf({ kind, start, end }: TexSpan, node: ElementContent | undefined): Piece[] {
  if (kind === 'dollar') return [{ start, end, html: '$', text: '$' }];
  if (node?.type !== 'element' || !node.data?.formula) return [];
  return [{ start, end, html: serialize(node), text: readableForm(node.data.formula.html) }];
}

function assemble(title: string, pieces: readonly Piece[]): RenderedTitle {
  let [html, plain, done] = ['', '', 0];
  for (const piece of pieces) {
    const words = title.slice(done, piece.start);
    html += titleHtml(words) + piece.html;
    plain += words + piece.text;
    done = piece.end;
  }
  return {
    html: withLatinTerms(html + titleHtml(title.slice(done))),
    text: plain + title.slice(done),
    formulas: pieces.map(({ start, end, html }) => ({ start, end, html })),
  };
}

export function titleRenderer(
  { mathDelimiter, language: siteLanguage }: Settings,
  typeset: Typeset | null,
  macrosFor: MacrosFor,
): (titled: Titled) => RenderedTitle {
  // A title stands in many lists. Only those with TeX are worth keeping.
  const known = new Map<string, RenderedTitle>();
  const render = ({ title, thread }: Titled): RenderedTitle => {
    const spans = typeset ? findTex(title, mathDelimiter) : [];
    if (spans.length === 0) return assemble(title, []);
    const key = `${thread ?? ''}\n${title}`;
    const earlier = known.get(key);
    if (earlier) return earlier;

    // A title is one line, so `$$…$$` is set within it too.
    const nodes = spans.map(({ tex }): Element =>
      element('code', { className: ['math-inline'] }, [text(tex)]),
    );
    typeset?.(nodes, new Findings(), macrosFor(title, thread ?? null));
    const pieces = spans.flatMap((span, index) => pieceOf(span, nodes[index]));
    const rendered = assemble(title, pieces);
    known.set(key, rendered);
    return rendered;
  };
  // A title takes its language along into every list.
  return (titled) => {
    const { language = siteLanguage } = titled;
    const rendered = render(titled);
    if (language === siteLanguage) return rendered;
    return { ...rendered, html: `<span lang="${language}">${rendered.html}</span>` };
  };
}
