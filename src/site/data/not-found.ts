import type { Dialect } from '../../model/document.ts';
import { answerFileCount } from '../files/answer-places.ts';
import { onePage, type Pages } from '../page.ts';
import type { Site } from '../site.ts';

export interface NotFound {
  /** Whether a path of the site that this one was imported from leads on to its new page. */
  readonly forwardsOrigin: boolean;
  /** Tells what kind of site that was. */
  readonly dialect: Dialect;
  /** On a compact site, the number of files that tell where each answer is. */
  readonly answerFiles: number;
}

export function notFoundPage(site: Site): Pages<NotFound> {
  const { community, say } = site;
  return onePage(() => ({
    meta: { title: say('notFound.title') },
    content: {
      forwardsOrigin: community.settings.originRedirects,
      dialect: community.settings.dialect,
      answerFiles: answerFileCount(site),
    },
  }));
}
