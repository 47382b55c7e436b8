const proseKeys =
  'title|question|summary|body|author|name|about|excerpt|description|welcome|footer|note|comment';
const proseKey = new RegExp(`^(?:${proseKeys})$`, 'i');

const plainlyMarked = String.raw`(?:'[^'\n]*'|"[^"\\\n]*"|[|>]-?)$`;

// Most files have no such line, and one search tells.
const riskyLine = new RegExp(
  String.raw`^[ \t-]*(?:${proseKeys})[ \t]*:[ \t]+(?!${plainlyMarked})(?:[^\w\s]|\S.*(?::(?:\s|$)|[ \t]#))`,
  'im',
);

/** A key whose value starts on the same line. */
const entry = /^([ \t]*(?:- +)*)([\w-]+)[ \t]*:[ \t]+(?=[^\s#]|#\S)/;
/** Brackets, quotes or a block that start a line. What is within them only looks like keys. */
const enclosure = /^([ \t]*)(- +)*(?:[[{|>]|(["'])(?![^"']*\3[ \t]*:))/;

const wellFormed = [
  /^"[^"\\]*(?:\\.[^"\\]*)*"(?:\s+#.*)?$/,
  /^'[^']*(?:''[^']*)*'(?:\s+#.*)?$/,
  /^[|>][-+\d]{0,2}(?:\s+#|$)/,
  /^\{(?=.*:).*\}(?:\s+#.*)?$/,
];
const openQuote = /^(?:"[^"]*|'[^']*)$/;
const misread = /^[[\]{},&*!|>'"%@`#]|^[-?:](?:\s|$)|:(?:\s|$)|\s#\S/;
const comment = /(?<=\s\s)#|(?<=\s)#(?:\s|$)/;

export interface QuotedProse {
  /** Has as many lines as before. */
  readonly source: string;
  /** Lines, from 1, where " # " cut prose short. It may or may not have been meant as a comment. */
  readonly cutLines: readonly number[];
}

/**
 * Puts quotes around prose that YAML would refuse or misread, such as `title: Error: no module`,
 * `title: Why #include?` and `body: @asker thanks`.
 */
export function quoteProse(source: string): QuotedProse {
  if (!riskyLine.test(source)) return { source, cutLines: [] };
  const lines = source.split('\n');
  const cutLines: number[] = [];
  for (const { head, start, end } of proseEntries(lines)) {
    const value = bareValue(lines.slice(start, end), head.length);
    if (value === null || usesAnchor(value, source)) continue;
    const cut = value.search(comment);
    if (cut > 1 && /\S/.test(value.charAt(cut - 2))) cutLines.push(start + 1);
    const prose = cut === -1 ? value : value.slice(0, cut).trimEnd();
    if (!misread.test(prose)) continue;
    lines.fill('', start, end);
    lines[start] = head + JSON.stringify(prose);
  }
  return { source: lines.join('\n'), cutLines };
}

/** The lines that each prose key spans with its value. `head` is the first of them up to the value. */
function proseEntries(lines: readonly string[]): { head: string; start: number; end: number }[] {
  const entries = [];
  for (let start = 0, end; start < lines.length; start = end) {
    const line = lines[start] ?? '';
    const [head, indent = '', key = ''] = entry.exec(line) ?? [];
    if (head === undefined) {
      const [, margin, dash] = enclosure.exec(line) ?? [];
      end =
        margin === undefined ? start + 1 : endOfValue(lines, start, margin.length - (dash ? 0 : 1));
    } else {
      end = endOfValue(lines, start, indent.length);
      if (proseKey.test(key)) entries.push({ head, start, end });
    }
  }
  return entries;
}

/** A value goes on for as long as the lines are indented further than what holds it. */
function endOfValue(lines: readonly string[], start: number, holderColumn: number): number {
  let end = start + 1;
  for (let index = end; index < lines.length; index++) {
    const column = lines[index]?.search(/\S/) ?? -1;
    if (column === -1) continue;
    if (column <= holderColumn) break;
    end = index + 1;
  }
  return end;
}

/** An entry's value as one line, unless its author marked where it ends. */
function bareValue([first = '', ...more]: readonly string[], valueColumn: number): string | null {
  const firstLine = first.slice(valueColumn).trimEnd();
  const rest = more.map((line) => line.trim()).filter((line) => !/^(?:#\s|$)/.test(line));
  const value = [firstLine, ...more.map((line) => line.trim())].join(' ');
  if (wellFormed.some((form) => form.test(value) || form.test(firstLine))) return null;
  // A quote left open, or a key that is indented by mistake, is for YAML to report.
  if (openQuote.test(value) || rest.some((line) => entry.test(line))) return null;
  return [firstLine, ...rest].join(' ');
}

/** `*args` is prose, unless the file also has `&args`. */
function usesAnchor(value: string, source: string): boolean {
  const [, sign, name = ''] = /^([&*])([\w-]+)(?:\s|$)/.exec(value) ?? [];
  return sign !== undefined && source.includes((sign === '&' ? '*' : '&') + name);
}
