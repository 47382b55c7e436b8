import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from './manual.ts';

const messagesInPage = 20;
/** In characters. Shorter messages are the labels of buttons. */
const shortestTitle = 15;

/** For a language without a manual: pages made of a program's translated messages, in Fluent. */
export function pagesOfMessages(folder: string): Page[] {
  const texts = globSync('**/*.ftl', { cwd: folder })
    .sort()
    .flatMap((file) => readFileSync(join(folder, file), 'utf8').match(/(?<=^[\w .-]+= ).+/gm) ?? [])
    .filter((text) => text.length > 1 && !/[{<]/.test(text));
  const pages = Map.groupBy(new Set(texts), (_, place) => Math.floor(place / messagesInPage));
  return [...pages].flatMap(([number, messages]) => {
    const title = messages.find(({ length }) => length >= shortestTitle);
    const paragraphs = messages.filter((text) => text !== title);
    return title ? { id: `messages-${number}`, title, paragraphs, links: [] } : [];
  });
}
