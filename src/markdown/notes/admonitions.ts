import { replaceOutsideCode } from '../../model/outside-code.ts';

const mkdocs = String.raw`(?<marks>!!!|\?\?\?\+?|===\+?(?= +")) *(?<kind>[\w-]*)[\w -]*(?:"(?<title>.*)")?[ \t]*(?<indented>(?:\n+\k<margin>(?: {4}|\t).*)*)$`;
const docusaurus = String.raw`(?<colons>:{3,}) ?(?<name>[a-z]+)(?<label>.*)(?<fenced>(?:\n.*){0,400}?)\n[ \t]*\k<colons>[ \t]*$`;
const admonition = new RegExp(String.raw`^(?<margin>[ \t]{0,40})(?:${mkdocs}|${docusaurus})`, 'gm');

const folds: Readonly<Record<string, string>> = { '???': '-', '???+': '+' };
const deepest = 8;

/** Writes MkDocs' `!!! note` and Docusaurus' `:::note` as Obsidian does. */
export function withoutAdmonitions(markdown: string, depth = 0): string {
  if (depth > deepest || !/!!!|\?\?\?|:::|=== "/.test(markdown)) return markdown;
  return replaceOutsideCode(markdown, new RegExp(admonition), ({ 0: typed, groups = {} }) => {
    const {
      margin = '',
      marks = '',
      kind,
      title,
      indented,
      name,
      label = '',
      fenced = '',
    } = groups;
    const type = name ?? (marks.startsWith('=') ? 'tab' : kind);
    if (!type || (indented === '' && title === undefined)) return typed;
    const indentation = new RegExp(`^${margin}${indented ? String.raw`(?: {4}|\t)` : ''}`, 'gm');
    const inner = (indented ?? fenced).slice(1).replace(indentation, '');
    const heading = title ?? /^\[(.*)\]/.exec(label)?.[1] ?? label.replace(/\{.*\}\s*$/, '').trim();
    const lines = [
      `[!${type}]${folds[marks] ?? ''} ${heading}`.trimEnd(),
      ...withoutAdmonitions(inner, depth + 1).split('\n'),
    ];
    // Without the blank line, the next one would join the quote.
    return `${lines.map((line) => `${margin}> ${line}`).join('\n')}\n`;
  });
}
