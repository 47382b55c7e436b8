import type { Link } from '../../model/settings.ts';
import { discussionUrl } from '../../model/discussions.ts';
import { oncePerSite, type Site } from '../site.ts';
import { type AskTarget, askUrls } from './ask-urls.ts';

export interface Asking {
  readonly target: AskTarget;
  /** Straight to the forge, for a reader without JavaScript. */
  readonly links: readonly Link[];
  /** The same ways from the dialog, whose script puts the title in. */
  readonly onward: readonly Link[];
}

/** The categories that hold only the site's own files, and which GitHub so does not know. */
const ownCategories = oncePerSite(({ community: { threads, settings } }) => {
  const byCategory = Map.groupBy(threads.values(), ({ opener }) => opener.category);
  const own = [...byCategory].filter(([, inCategory]) =>
    inCategory.every(({ opener }) => discussionUrl(opener, settings) === null),
  );
  return new Set(own.map(([id]) => id));
});

function askingOnGitHub(site: Site, discussions: string, category: string): Asking {
  const target = { discussions, category: ownCategories(site).has(category) ? null : category };
  const named = (name: string): Link[] => askUrls(target, '').map((url) => ({ name, url }));
  const links = named(site.say('discussion.ask'));
  return { target, links, onward: named(site.say('ask.continue', { host: 'GitHub' })) };
}

export function askingIn(site: Site, category: string): Asking | null {
  const { community, say } = site;
  const { repository, discussions } = community.settings;
  if (discussions !== undefined) return askingOnGitHub(site, discussions, category);
  if (!repository) return null;
  const target = { repository, category };
  const urls = askUrls(target, say('forge.questionTitle'));
  const named = (first: string): Link[] =>
    urls.map((url, index) => ({ name: index === 0 ? first : say('forge.addFile'), url }));
  const host = new URL(repository.url).hostname;
  return { target, links: named(say('forge.ask')), onward: named(say('ask.continue', { host })) };
}
