import { boundaryMask, replaceInTree } from '../masks.ts';
import type { Parse } from '../parse.ts';
import { chineseOrJapanese, hasCjk, korean } from './characters.ts';

const cjk = `[${chineseOrJapanese}${korean}]`;
// Not `・` or `〜`, which stand within the names of pages. The last three are Arabic.
const stops = '、。〈-】〔-〛〝-〟！（），．：；＜＞？［］｛｝｡-､“”‘…،؛؟';
/** Where Markdown itself says where an address ends. */
const destination = String.raw`\]\((?:[^\s()]|\([^\s()]*\))*|<[a-z]+:[^\s<>]*>|^ {0,3}\[[^\]\n]+\]:[ \t]*\S+`;

const host = String.raw`[\w.-]+\.[a-z]{2,}(?::\d+)?(?=${cjk})`;
const bareAddress = new RegExp(
  String.raw`${destination}|((?:https?://|www\.)(?:${host}|(?:(?!\]\()[^\s<${stops}])+))(?=([${stops}]|${cjk})?)`,
  'gimu',
);

const sign = String.raw`(?![*~\\])[\p{P}\p{S}]`;
const letter = String.raw`[^\s\p{P}\p{S}]`;
const run = String.raw`(?:\*{1,3}|~~)`;
// A sign on one side of the run and a letter on the other, of which one at least is CJK.
const besideSign = new RegExp(
  [
    `(${destination})`,
    `(?<=${sign})(?=${run}${letter})(?:(?<=${cjk})|(?=${run}${cjk}))`,
    `(?<=${letter}${run})(?=${sign})(?:(?=${cjk})|(?<=${cjk}${run}))`,
  ].join('|'),
  'gmu',
);

const added = new RegExp(` ${boundaryMask}{2}|${boundaryMask}`, 'g');

/**
 * CommonMark finds the end of an address and the sides of emphasis by spaces, which Chinese and
 * Japanese lack. So the parser is shown a space after the address in `https://example.org。`, and
 * a letter after the colon in `**注意：**先に`. The second is the rule of `remark-cjk-friendly`.
 */
export function withCjkBoundaries(parse: Parse): Parse {
  return (markdown) => {
    if (!hasCjk(markdown) && !/[،؛؟]/.test(markdown)) return parse(markdown);
    const spaced = markdown
      .replace(besideSign, (found, kept: string | undefined) => (kept ? found : boundaryMask))
      .replace(bareAddress, (found, address: string | undefined, stop: string | undefined) =>
        address && stop ? `${found} ${boundaryMask.repeat(2)}` : found,
      );
    const tree = parse(spaced);
    if (spaced !== markdown) replaceInTree(tree, (text) => text.replace(added, ''));
    return tree;
  };
}
