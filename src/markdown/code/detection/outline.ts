// A block's opening tells its language, and these bounds keep every pattern quick.
const mostLines = 60;
const longestLine = 160;

const stringOrComment =
  /"(?:\\.|[^"\\])*"|(?<![\w&<'])'(?:\\.|[^'\\])*'(?!\w)|(?<=^|[ ;])(?:\/\/|--(?= )|#+(?= (?!=>|include|define))|(?<=^|; )%+(?= ))(.*)/g;

/** Keeps only what tells how a language fills in a string: `$`, `#{`, `\(`; and Dart's imports. */
function emptied(literal: string): string {
  if (/^'(?:package|dart):/.test(literal)) return literal;
  const quote = literal.charAt(0);
  return quote + literal.slice(1, -1).replace(/(?:\\[^(]|[^$#{}\\(]|(?<!\\)\()+/g, 's') + quote;
}

/** The first lines that are not blank, each trimmed and with single spaces. Long comments are cut out. */
export function openingLines(code: string): string[] {
  return code
    .split('\n', 2 * mostLines)
    .join('\n')
    .replace(/(?<=^|\s)\/\*[^]*?(?:\*\/|$)/g, '/*')
    .replace(/("""|''')[^]*?(?:\1|$)/g, '$1')
    .split('\n')
    .map((line) => line.trim().slice(0, longestLine).replace(/\s+/g, ' '))
    .filter((line) => line !== '')
    .slice(0, mostLines);
}

/** Lines without the words of their strings and comments, which may be in any language. */
export function outlineOf(lines: readonly string[]): string[] {
  return lines.map((line) =>
    line.replace(stringOrComment, (found, comment?: string) =>
      comment === undefined ? emptied(found) : found.slice(0, /^[#%]/.test(found) ? 1 : 2),
    ),
  );
}
