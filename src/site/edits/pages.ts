import { bylineOf, type Byline } from '../history/data/revision-entry.ts';
import { onePage, type Page, type Pages } from '../page.ts';
import { oncePerSite, type Site, type EditChanges } from '../site.ts';
import { batchesOf } from './batches.ts';
import { editChanges } from './edit-changes.ts';
import { editUrl, type SiteEdit, siteEdits } from './site-edits.ts';
import { editSpeaker } from './words.ts';

export interface EditRow {
  readonly titleHtml: string;
  readonly isAnswer: boolean;
  readonly number: number;
  readonly url: string;
  readonly byline: Byline;
  readonly summary: string | null;
  /** `null` after a hidden revision. */
  readonly changes: EditChanges | null;
}

export interface EditList {
  /** Newest first. */
  readonly rows: readonly EditRow[];
  readonly newerUrl: string | null;
  readonly olderUrl: string | null;
  readonly feedUrl: string;
}

const batchesIn = oncePerSite((site) => batchesOf(siteEdits(site)));

export function editsFeedUrl({ routes }: Site): string {
  return routes.at('edits/feed.xml');
}

function editRow(site: Site, { subject, revision }: SiteEdit): EditRow {
  const { document, post } = subject;
  return {
    titleHtml: site.renderer.title(document).html,
    isAnswer: post?.type === 'answer',
    number: revision.number,
    url: editUrl(site, { subject, revision }),
    byline: bylineOf(revision, site),
    summary: revision.summary,
    changes: post
      ? site.texts.changes(post, revision.number)
      : editChanges(site, document, revision.number),
  };
}

function editsPage(site: Site, index: number): Page<EditList> {
  const batches = batchesIn(site);
  const isNewest = (at: number): boolean => at === batches.length - 1;
  const urlOf = (at: number): string | null => {
    const batch = batches[at];
    return batch ? site.routes.at(isNewest(at) ? 'edits/' : `edits/${batch.name}/`) : null;
  };
  const title = editSpeaker(site.wording)(isNewest(index) ? 'edits.title' : 'edits.older');
  const feed = { name: editSpeaker(site.wording)('edits.title'), url: editsFeedUrl(site) };
  return {
    meta: { title, feed },
    content: {
      rows: (batches[index]?.edits ?? []).map((edit) => editRow(site, edit)).reverse(),
      newerUrl: urlOf(index + 1),
      olderUrl: urlOf(index - 1),
      feedUrl: feed.url,
    },
  };
}

export function newestEditsPage(site: Site): Pages<EditList> {
  return onePage(() => editsPage(site, batchesIn(site).length - 1));
}

export function olderEditPages(site: Site): Pages<EditList> {
  const older = batchesIn(site).slice(0, -1);
  return new Map(older.map(({ name }, index) => [name, () => editsPage(site, index)]));
}
