import { lineAt } from './decode.ts';

export interface Body {
  /** No blank lines at either end; the first line keeps its indentation. */
  readonly body: string;
  readonly bodyLine: number;
}

export interface SplitText extends Body {
  /** The text between the fences; empty where there are none. */
  readonly yaml: string;
  readonly yamlLine: number;
  /** Whether the file has front matter, if only an empty one. */
  readonly isFenced: boolean;
  /** Why what looks like front matter cannot be taken for it. It lies on the line above `yamlLine`. */
  readonly fault: string | null;
}

// Editors and phones turn a row of hyphens into dashes.
const fence = String.raw`(?:[-–—]{3,}|[-–—]?—|—-)`;
const openingFence = new RegExp(String.raw`\s*(${fence}(?:ya?ml)?|\+\+\+)[ \t]*\n`, 'y');
const closingFence = new RegExp(String.raw`(?<=\n)(?:${fence}|\.\.\.)[ \t]*(?:\n|$)`);
const yamlKey = /^[ \t]*(?:\{|["']?[\p{L}\w-][\p{L}\w -]*["']?:)/mu;
const firstKey = /^(?:[ \t]*(?:#.*)?\n)*[\w-]+[ \t]*[:=]/;
const yamlContent = /^[ \t]*[^#\s]/m;
const usualKey = /^[ \t]*["']?(?:title|tags|draft|deleted|hidden|author|created)["']?[ \t]*[:=]/im;

/** Where the HTML comments end that a file opens with, such as a licence or a linter's switch. */
function endOfComments(text: string): number {
  const start = /\s*<!--/y;
  let end = 0;
  for (; start.test(text); start.lastIndex = end) {
    const closing = text.indexOf('-->', start.lastIndex);
    if (closing === -1) break;
    end = closing + '-->'.length;
  }
  return end;
}

/** Prose between two thematic breaks is part of the body. An odd opening needs surer signs. */
function readsAsYaml(yaml: string, isUsualOpening: boolean): boolean {
  const startsWithKey = firstKey.test(yaml.slice(0, 1000));
  if (isUsualOpening) return startsWithKey || yamlKey.test(yaml) || !yamlContent.test(yaml);
  return startsWithKey && (usualKey.test(yaml) || /^[a-z]/.test(yaml));
}

/** Parts a Markdown file, whose line ends are `\n`, into its front matter and its body. */
export function splitFrontMatter(text: string): SplitText {
  const above = endOfComments(text);
  openingFence.lastIndex = above;
  const [opening, marks] = openingFence.exec(text) ?? [];
  const start = opening === undefined ? 0 : above + opening.length;
  const yamlLine = lineAt(text, start);
  const withoutMatter = (fault: string | null = null): SplitText => ({
    yaml: '',
    yamlLine,
    isFenced: false,
    fault,
    ...bodyFrom(text, 0),
  });
  if (opening === undefined) return withoutMatter();

  const isToml = marks === '+++';
  const isUsualOpening = above === 0 && (isToml || marks === '---');
  // The opening fence's own line end lets an empty front matter close at once.
  const closing = isToml ? null : closingFence.exec(text.slice(start - 1));
  if (!closing) {
    const rest = text.slice(start, start + 1000);
    if (!firstKey.test(rest) || !(isUsualOpening || usualKey.test(rest))) return withoutMatter();
    return withoutMatter(
      isToml
        ? 'This front matter is TOML. Write it as YAML, between two lines of "---".'
        : 'The front matter that starts here never ends. Add a line of "---" after its last key.',
    );
  }

  const end = start - 1 + closing.index;
  const yaml = text.slice(start, end);
  if (!readsAsYaml(yaml, isUsualOpening)) return withoutMatter();
  return {
    yaml,
    yamlLine,
    isFenced: true,
    fault: null,
    ...bodyFrom(text, end + closing[0].length),
  };
}

const withholdingKey =
  /^(?:(?:draft|deleted|hidden)[ \t]*[:=][ \t]*(?:true|yes)|publish(?:ed)?[ \t]*[:=][ \t]*(?:false|no))[ \t]*\n(?=(?:.+\n)*?[-–—.+]{2,}[ \t]*$)/im;

/**
 * The line of a `draft: true` or the like in what was meant as front matter, but stands below other
 * text or lacks its first fence. Code that shows front matter is not meant as any.
 */
export function strayWithholdingLine(text: string): number | null {
  const [opening = ''] = text.slice(0, 2000).split(/^ {0,3}(?:```|~~~|<pre)/im, 1);
  const offset = opening.search(withholdingKey);
  return offset === -1 ? null : lineAt(text, offset);
}

/** The text from `offset` on, less the blank lines around it. */
export function bodyFrom(text: string, offset: number): Body {
  const firstVisible = text.length - text.slice(offset).trimStart().length;
  const start = Math.max(offset, text.lastIndexOf('\n', firstVisible) + 1);
  return { body: text.slice(start).trimEnd(), bodyLine: lineAt(text, start) };
}
