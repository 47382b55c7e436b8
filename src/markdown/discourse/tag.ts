/** A tag of BBCode, such as `[quote="name, post:3"]` or `[/b]`. */
export interface Tag {
  readonly name: string;
  readonly isClosing: boolean;
  /** What follows the name's own `=`. */
  readonly value: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly length: number;
}

const quoted = String.raw`"[^"\n]*"|'[^'\n]*'|[“”„][^“”\n]*[“”]|«[^»\n]*»|[‘‚][^’\n]*’|‹[^›\n]*›`;
const value = String.raw`(?:${quoted}|[^\s\]]+)`;
const attribute = new RegExp(String.raw`([\w-]+)(?:=(${value}))?`, 'g');

// The value of a quote or of details may have blanks without being in quotes.
const shapes = [
  /^\[\/(?<name>[\w-]+)\]/,
  /^\[(?<name>quote|details)=(?<value>[^"'“”„«‘‚‹\]\n][^\]\n]*)\]/i,
  new RegExp(
    String.raw`^\[(?<name>[\w-]+)(?:=(?<value>${value}))?(?<rest>(?: +(?:[\w-]+=${value}|open)){0,20}) *\]`,
  ),
];

const longestTag = 2000;

const unquote = (text: string): string => text.replace(/^["'“”„«‘‚‹]([^]*)["'“”»’›]$/, '$1').trim();

/** The tag that starts at `start` and ends before `end`, if one does. */
export function tagAt(text: string, start: number, end: number): Tag | undefined {
  if (text[start] !== '[') return undefined;
  const opening = text.slice(start, Math.min(end, start + longestTag));
  for (const shape of shapes) {
    const found = shape.exec(opening);
    if (!found) continue;
    const { name = '', value = '', rest = '' } = found.groups ?? {};
    const pairs = Array.from(
      rest.matchAll(attribute),
      ([, key = '', typed = '']) => [key, unquote(typed)] as const,
    );
    return {
      name: name.toLowerCase(),
      isClosing: opening[1] === '/',
      value: unquote(value),
      attributes: Object.fromEntries(pairs),
      length: found[0].length,
    };
  }
  return undefined;
}
