import type { Link } from '../../model/settings.ts';
import type { Site } from '../site.ts';
import { type AskTarget, askUrls } from './ask-urls.ts';

export interface Asking {
  readonly target: AskTarget;
  /** Straight to the forge, for a reader without JavaScript. */
  readonly links: readonly Link[];
  /** The same ways from the dialog, whose script puts the title in. */
  readonly onward: readonly Link[];
}

export function askingIn({ community, say }: Site, category: string): Asking | null {
  const { repository } = community.settings;
  if (!repository) return null;
  const target = { repository, category };
  const urls = askUrls(target, say('forge.questionTitle'));
  const named = (first: string): Link[] =>
    urls.map((url, index) => ({ name: index === 0 ? first : say('forge.addFile'), url }));
  const host = new URL(repository.url).hostname;
  return { target, links: named(say('forge.ask')), onward: named(say('ask.continue', { host })) };
}
