import { formOf } from '../text/fold.ts';
import { writtenWords } from '../text/split-words.ts';

/** The key under which the thread lists hold a whole title: an FNV-1a hash of its words. */
export function titleKey(title: string): string {
  let hash = 0x811c9dc5;
  for (const character of writtenWords(title).map(formOf).join(' ')) {
    hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  }
  return `=${(hash >>> 0).toString(36)}`;
}
