import { titleHtml } from '../../../markdown/index.ts';
import type { Closure, Post } from '../../../model/post.ts';
import { builtInCloseReasons, type CloseReason } from '../../../model/settings.ts';
import type { ThreadSite } from '../../site.ts';
import { type ActView, actView } from '../parts/act.ts';

/** Says that a post is closed or locked, and why. */
export interface Notice extends ActView {
  readonly title: string;
  readonly explanations: readonly string[];
  /** For a duplicate. An original that is not on the site has no URL. */
  readonly originals: readonly { readonly titleHtml: string; readonly url: string | null }[];
}

/** The reasons that importers write where no built-in one fits. */
const importedReasons = new Map(
  Object.entries({
    'too localized': 'closed.too-localized',
    'general reference': 'closed.general-reference',
    'noise or pointless': 'closed.noise',
    'opinion-based': 'closed.opinion-based',
    resolved: 'closed.resolved',
    outdated: 'closed.outdated',
  } as const),
);

export function closeReason(
  { community, say }: Pick<ThreadSite, 'community' | 'say'>,
  id: string,
): CloseReason {
  const builtIn = builtInCloseReasons.find((known) => known === id);
  const imported = importedReasons.get(id);
  return (
    community.settings.closeReasons.find((own) => own.id === id) ??
    (builtIn
      ? { id, name: say(`closed.${builtIn}`), description: say(`closed.${builtIn}.why`) }
      : { id, name: imported ? say(imported) : id, description: null })
  );
}

function original(
  { community, routes, renderer }: ThreadSite,
  idOrUrl: string,
): Notice['originals'][number] {
  const post = community.posts.get(idOrUrl);
  if (post) return { titleHtml: renderer.title(post).html, url: routes.post(post) };
  return { titleHtml: titleHtml(idOrUrl), url: /^https?:\/\//i.test(idOrUrl) ? idOrUrl : null };
}

function closedNotice(site: ThreadSite, closure: Closure): Notice {
  const reason = closure.reason === null ? null : closeReason(site, closure.reason);
  return {
    ...actView(site, closure),
    title: reason
      ? site.say('closed.noticeWithReason', { reason: reason.name })
      : site.say('closed.notice'),
    explanations: [reason?.description, closure.note].filter((text) => typeof text === 'string'),
    originals: closure.originals.map((idOrUrl) => original(site, idOrUrl)),
  };
}

export function noticesOf(site: ThreadSite, { closed, locked }: Post): Notice[] {
  const notices = closed ? [closedNotice(site, closed)] : [];
  if (locked) {
    notices.push({
      ...actView(site, locked),
      title: site.say('locked.notice'),
      explanations: [locked.note ?? site.say('locked.why')],
      originals: [],
    });
  }
  return notices;
}
