import { qualifierNames } from '../qualifiers/list.ts';
import type { Span } from '../text/split-words.ts';

/** The span takes in the whole of it: `-tag:"a b"`. */
export interface Lexeme extends Span {
  readonly kind: 'open' | 'close' | 'or' | 'quoted' | 'bracketed' | 'bare';
  readonly sign: '-' | '+' | '';
  /** The qualifier before the colon, in lower case, if it is a known one. */
  readonly name: string | null;
  /** Without sign, name, quotes and brackets. */
  readonly value: string;
  readonly valueStart: number;
}

const quotes = '"“”„‟«»＂';

// `--flag`, `->` and a lone dash have no sign, and `source::file` has no name. A bracket within bare
// text, as in `f(-x)`, opens no group.
const lexeme = new RegExp(
  [
    '(?<close>\\))|',
    '(?<sign>(?<![^\\s(])[-+](?=[^\\s)+=>-]))?',
    `(?:(?<name>${qualifierNames.join('|')}):(?!:))?`,
    '(?:(?<open>\\()',
    `|[${quotes}](?<quoted>[^${quotes}]*)[${quotes}]`,
    '|\\[(?<bracketed>[^\\s\\[\\]]+)\\](?![\\p{L}\\p{N}(])',
    '|(?<bare>(?:[^\\s()]|\\([^\\s()]*\\)?)*))',
  ].join(''),
  'dgiu',
);

const kinds = ['close', 'open', 'quoted', 'bracketed', 'bare'] as const;

/** Divides any text into lexemes. What is not syntax, such as an open quote, is bare text. */
export function lex(text: string): Lexeme[] {
  return [...text.matchAll(lexeme)]
    .filter(([whole]) => whole !== '')
    .map(({ 0: whole, index: start, groups = {}, indices }) => {
      const kind = kinds.find((name) => groups[name] !== undefined) ?? 'bare';
      return {
        kind: /^or$/i.test(whole) ? 'or' : kind,
        sign: (groups.sign ?? '') as Lexeme['sign'],
        name: groups.name?.toLowerCase() ?? null,
        value: groups[kind] ?? '',
        valueStart: indices?.groups?.[kind]?.[0] ?? start,
        start,
        end: start + whole.length,
      };
    });
}
