import { createRequire } from 'node:module';
import type { Parents, PhrasingContent, RootContent, Text } from 'mdast';
import { replaceInText } from '../syntax-nodes.ts';
import { type Home, linkReference, reference } from './references.ts';

let emojiByName: Readonly<Record<string, string>> | undefined;

function emojiFor([, name = '']: RegExpExecArray): Text[] | null {
  // Most sites need none of it.
  emojiByName ??= (createRequire(import.meta.url)('gemoji') as typeof import('gemoji')).nameToEmoji;
  const value = Object.hasOwn(emojiByName, name) ? emojiByName[name] : undefined;
  return value === undefined ? null : [{ type: 'text', value }];
}

function refined(node: Text, home: Home | null): PhrasingContent[] {
  const line = { type: 'paragraph' as const, children: [node] };
  replaceInText(line, /(?<![\p{L}\p{N}]):([\w+-]{1,60}):/gu, emojiFor);
  if (home) replaceInText(line, reference, (match) => linkReference(match, home));
  replaceInText(line, /\r?\n/g, () => [{ type: 'break' }]);
  return line.children.filter(({ value }) => value !== '');
}

/** Finds what GitHub finds in running text: line ends, emoji, and outside links also references. */
export function refineProse(parent: Parents, home: Home | null): void {
  const open = { a: 0, code: 0 };
  parent.children = parent.children.flatMap((child): RootContent | RootContent[] => {
    const tag = child.type === 'html' ? /^<(\/?)(?:(a)|code|tt)[\s>]/i.exec(child.value) : null;
    if (tag && child.position?.start.line === child.position?.end.line) {
      const name = tag[2] ? 'a' : 'code';
      open[name] = tag[1] ? 0 : Number(!/<\/(?:a|code|tt)>/i.test(tag.input));
    }
    if (open.code > 0) return child;
    const isLinked = open.a > 0 || child.type === 'link' || child.type === 'linkReference';
    if ('children' in child) refineProse(child, isLinked ? null : home);
    return child.type === 'text' ? refined(child, isLinked ? null : home) : child;
  });
}
