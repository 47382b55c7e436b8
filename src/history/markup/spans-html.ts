import { directionOf, hasRightToLeft } from '../../model/direction.ts';
import { isBlank, linesOf } from '../text/lines.ts';
import { oddCharactersAt } from '../text/odd-characters.ts';
import type { Span } from '../text/spans.ts';
import { DirectedText, type LineSetting } from './directed-text.ts';

// A parser would read a bare CR as a line end, and HTML has no way at all to write NUL.
const escapes: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '\r': '&#13;',
  '\0': '\ufffd',
};

const blankNames: Readonly<Record<string, string>> = { ' ': 'space', '\t': 'tab', '\n': 'break' };

export const markTags = { removed: 'del', added: 'ins' } as const;

/** Text for the inside of an element; not for an attribute. */
export function escapeText(text: string): string {
  return text.replace(/[&<>\r\0]/g, (character) => escapes[character] ?? character);
}

/** Blank space in elements that the style sheet draws as dots and arrows. The text stays the same. */
function visibleBlank(blank: string): string {
  return blank.replace(
    / +|\s/g,
    (run) =>
      `<span class="blank-${blankNames[run.charAt(0)] ?? 'other'}">${escapeText(run)}</span>`,
  );
}

/** A rewrap belongs to one side, but is no mark: it would drown the words that changed. */
function spanHtml(spans: readonly Span[], index: number, html: string): string {
  const { kind = 'same', text = '', rewrap } = spans[index] ?? {};
  if (kind === 'same' || text === '') return html;
  if (rewrap) {
    const side = kind === 'removed' ? 'old' : 'new';
    return `<span class="diff-rewrap" data-side="${side}">${html}</span>`;
  }
  const tag = markTags[kind];
  const odd = oddCharactersAt(spans, index);
  const opening = odd ? `${tag} data-characters="${odd}"` : tag;
  return `<${opening}>${isBlank(text) ? visibleBlank(text) : html}</${tag}>`;
}

/** `setting` is for spans that are part of a longer text. */
export function spansHtml(spans: readonly Span[], setting?: LineSetting): string {
  if (!setting && !spans.some(({ text }) => hasRightToLeft(text))) {
    return spans.map(({ text }, index) => spanHtml(spans, index, escapeText(text))).join('');
  }
  const whole = spans.map(({ text }) => text).join('');
  const alone = (): LineSetting => ({
    around: directionOf(whole) ?? 'ltr',
    code: linesOf(whole).map(({ code }) => code),
  });
  const directed = new DirectedText(whole, setting ?? alone(), escapeText);
  return spans
    .map(({ text }, index) => directed.mark() + spanHtml(spans, index, directed.write(text)))
    .join('');
}

/** Markdown as it was typed, with nothing to mark. */
export function sourceHtml(text: string): string {
  return spansHtml([{ kind: 'same', text }]);
}
