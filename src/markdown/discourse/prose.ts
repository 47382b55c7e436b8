import type { Parents, RootContent } from 'mdast';
import type { Document } from '../../model/document.ts';
import { link, text } from './bbcode.ts';
import { withEmoji } from './emoji.ts';

const typography: readonly (readonly [RegExp, string])[] = [
  [/\(tm\)/gi, '™'],
  [/\+-/g, '±'],
  [/(?<![?!.])\.{2,}/g, '…'],
  [/([?!])\.{3,}/g, '$1..'],
  [/([?!]){4,}/g, '$1$1$1'],
  [/,{2,}/g, ','],
  [/(?<=^|\s)-{1,2}>(?=\s|$)/g, '→'],
  [/(?<=^|\s)<-{1,2}(?=\s|$)/g, '←'],
  [/(?<=^|\s)<-{1,2}>(?=\s|$)/g, '↔'],
  [/(?<!-)---(?!-)/g, '—'],
  [/(?<=^|\s)--(?=\s|$)|(?<=[^-\s])--(?=[^-\s])/g, '–'],
];

function typeset(typed: string): string {
  return typography.reduce((done, [from, to]) => done.replace(from, to), withEmoji(typed));
}

const word = String.raw`\p{L}\p{M}\p{N}_`;
const reference = new RegExp(
  String.raw`(?<![${word}/&@#])(@[${word}](?:[${word}.-]{0,58}[\p{L}\p{M}\p{N}])?|#[${word}][${word}-]{0,99}(?:::?[${word}][${word}-]{0,99}){0,2})`,
  'u',
);

/** Whether there is such a user, category or tag is found out when the link is followed. */
function withReferences(typed: string, titles: Document['linkTitles']): RootContent[] {
  return typed.split(reference).map((part, index) => {
    if (index % 2 === 0) return text(typeset(part));
    if (part.startsWith('@')) return link(`mention:${part.slice(1)}`, part);
    const slug =
      part
        .slice(1)
        .replace(/::\w+$/, '')
        .split(':')
        .at(-1) ?? '';
    return link(`hashtag:${part.slice(1)}`, titles[`#${slug}`] ?? part);
  });
}

const tasks = new Map([
  ['[] ', '☐ '],
  ['[ ] ', '☐ '],
  ['[x] ', '☑ '],
  ['[X] ', '☑ '],
]);

/** Finds what Discourse finds in running text: mentions, hashtags, emoji, tasks and punctuation. */
export function refineProse(parent: Parents, titles: Document['linkTitles'], inLink = false): void {
  let openTags = 0;
  (parent.children as RootContent[]) = parent.children.flatMap((child, index, siblings) => {
    if (child.type === 'html' && /^<\/?(?:a|code)[\s>]/i.test(child.value)) {
      openTags = Math.max(openTags + (child.value[1] === '/' ? -1 : 1), 0);
    }
    // An address that is its own label must stay as it is.
    const isAddress = child.type === 'link' && child.data !== undefined;
    if ('children' in child && !isAddress) {
      refineProse(child, titles, inLink || child.type === 'link');
    }
    if (child.type !== 'text' || openTags > 0) return child;
    const startsLine = index === 0 || siblings[index - 1]?.type === 'break';
    const typed = startsLine
      ? child.value.replace(/^\[.?\] /, (box) => tasks.get(box) ?? box)
      : child.value;
    if (inLink) return text(typed.includes('://') ? typed : typeset(typed));
    return withReferences(typed, titles);
  });
}
