import type { Dialect } from '../../model/document.ts';
import { onePage, type Pages } from '../page.ts';
import type { Site } from '../site.ts';

export interface NotFound {
  /** Whether a path of the site that this one was imported from leads on to its new page. */
  readonly forwardsOrigin: boolean;
  /** Tells what kind of site that was. */
  readonly dialect: Dialect;
}

export function notFoundPage({ community, say }: Site): Pages<NotFound> {
  return onePage(() => ({
    meta: { title: say('notFound.title') },
    content: {
      forwardsOrigin: community.settings.originRedirects,
      dialect: community.settings.dialect,
    },
  }));
}
