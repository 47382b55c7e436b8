import { isBlank } from '../text/lines.ts';
import { oddCharactersAt } from '../text/odd-characters.ts';
import type { Span } from '../text/spans.ts';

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
export function spansHtml(spans: readonly Span[]): string {
  return spans
    .map(({ kind, text, rewrap }, index) => {
      if (kind === 'same' || text === '') return escapeText(text);
      if (rewrap) {
        const side = kind === 'removed' ? 'old' : 'new';
        return `<span class="diff-rewrap" data-side="${side}">${escapeText(text)}</span>`;
      }
      const tag = markTags[kind];
      const odd = oddCharactersAt(spans, index);
      const opening = odd ? `${tag} data-characters="${odd}"` : tag;
      return `<${opening}>${isBlank(text) ? visibleBlank(text) : escapeText(text)}</${tag}>`;
    })
    .join('');
}
