/** What stands after a fence's backticks, in any of the forms that other tools have made usual. */
export interface FenceInfo {
  /** In lower case. Empty if none is named. */
  readonly language: string;
  /** The words after the first. */
  readonly meta: readonly string[];
  /** The name of the file that the code is from. */
  readonly title: string | null;
  readonly markedLines: readonly LineRange[];
}

/** Both count from 1, and are included. */
export type LineRange = readonly [first: number, last: number];

const longestInfo = 500;

/** `js`, `lang-js`, and Pandoc's and R Markdown's `{.js}` and `{r}`; but no `title=`. */
const languageName = /^(?:\{\s*\.?(?=[a-z]))?(?:lang-)?([^\s,:;{}[\]()="']+)(?![^\s,:;{}[(=]|=\D)/i;

/** Each has the title as its last group that matches. */
const titleForms = [
  /\b(?:title|file|filename|name)=(?:"([^"]+)"|'([^']+)'|([^\s,}"']+))/i,
  /^[\w+#.-]*:(?!(?:no-)?line-numbers)([^\s{]+)/,
  /^\w\S*\s+\[([^\]]+)\](?:\s|$)/,
  /^\S+\s+([\w./-]*[\w/]\.[a-z]\w*)(?:\s|$)/i,
];

const markForms = [
  /(?:^|[^=])\{([\d\s,-]+)\}/,
  /\b(?:hl_lines|highlight|mark)=["'[{]*([\d\s,"'-]+)/,
];

function firstMatch(forms: readonly RegExp[], info: string): string | undefined {
  return forms.map((form) => form.exec(info)?.findLast(Boolean)).find(Boolean);
}

function rangesIn(list: string): LineRange[] {
  return Array.from(list.matchAll(/(\d+)(?: ?- ?(\d+))?/g), ([, first, last = first]) => [
    Number(first),
    Number(last),
  ]);
}

export function parseFenceInfo(written: string): FenceInfo {
  const info = written.trim().slice(0, longestInfo);
  const withoutQuoted = info.replace(/\b(?:title|file|filename|name)=(?:"[^"]*"|'[^']*')/gi, '');
  return {
    language: languageName.exec(info)?.[1]?.toLowerCase() ?? '',
    meta: info.split(/\s+/).slice(1),
    title: firstMatch(titleForms, info) ?? null,
    markedLines: rangesIn(firstMatch(markForms, withoutQuoted) ?? ''),
  };
}
