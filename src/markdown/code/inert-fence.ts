import type { Element } from 'hast';
import { fenceOf } from './fence.ts';

/** Makes a widget or a live example plain code, for text in which nothing may run. */
export function makeInert(pre: Element): void {
  const fence = fenceOf(pre);
  if (!fence) return;
  const { properties } = fence.code;
  const language = fence.language === 'widget' ? 'yaml' : fence.language;
  if (language === fence.language && !fence.meta.includes('live')) return;
  properties.className = [`language-${language}`];
  delete properties.dataMeta;
}
