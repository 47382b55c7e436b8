import type { Parents, Text } from 'hast';
import { phrasingTags } from '../html/allowlist.ts';
import { chineseOrJapanese } from './characters.ts';

const wide = `[${chineseOrJapanese}]`;
const between = new RegExp(String.raw`(?<=${wide})[ \t]*\n[ \t]*(?=${wide})`, 'gu');
const endsWide = new RegExp(`${wide}$`, 'u');
const startsWide = new RegExp(`^${wide}`, 'u');
const withinLine = new Set(phrasingTags.filter((tag) => tag !== 'br' && tag !== 'code'));

/** A line end between two Chinese or Japanese characters is no space. Korean has spaces. */
export function withoutCjkLineEnds(text: string): string {
  return text.replace(between, '');
}

/** The texts of a tree in reading order, with null where a line of them is broken off. */
function textsIn(parent: Parents, texts: (Text | null)[] = []): (Text | null)[] {
  for (const child of parent.children) {
    if (child.type === 'text') texts.push(child);
    if (child.type !== 'element') continue;
    if (withinLine.has(child.tagName)) textsIn(child, texts);
    else {
      texts.push(null);
      if (child.tagName !== 'pre' && child.tagName !== 'code') textsIn(child, texts);
      texts.push(null);
    }
  }
  return texts;
}

/** The same for a body, also where a line starts or ends with emphasis or a link. */
export function joinCjkLines(tree: Parents): void {
  const texts = textsIn(tree);
  texts.forEach((node, index) => {
    if (!node?.value.includes('\n')) return;
    const before = endsWide.exec(texts[index - 1]?.value.slice(-2) ?? '')?.[0] ?? '';
    const after = startsWide.exec(texts[index + 1]?.value ?? '')?.[0] ?? '';
    const joined = before + node.value + after;
    node.value = withoutCjkLineEnds(joined).slice(before.length, after ? -after.length : undefined);
  });
}
