import { spansHtml } from '../../history/markup/spans-html.ts';
import type { Field } from '../../history/version.ts';
import { changesOf } from '../history/cached-changes.ts';
import { changedFields } from '../history/changes.ts';
import { bylineOf, type Byline } from '../history/revision-entry.ts';
import { historySpeaker } from '../history/words.ts';
import { onePage, type Page, type Pages } from '../page.ts';
import { oncePerSite, type Site } from '../site.ts';
import { batchesOf } from './batches.ts';
import { type SiteEdit, siteEdits } from './site-edits.ts';
import { editSpeaker } from './words.ts';

export interface EditRow {
  readonly titleHtml: string;
  readonly isAnswer: boolean;
  readonly number: number;
  readonly url: string;
  readonly byline: Byline;
  readonly summary: string | null;
  /** `null` after a hidden revision. */
  readonly changes: {
    readonly wordsAdded: string;
    readonly wordsRemoved: string;
    readonly fields: readonly { readonly name: Field; readonly html: string }[];
    readonly passage: { readonly html: string; readonly moved: boolean } | null;
  } | null;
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
  const { document, post, url } = subject;
  const changes = changesOf(document, revision, { ...site, say: historySpeaker(site.wording) });
  const passage = changes?.firstPassage;
  return {
    titleHtml: site.renderer.title(document).html,
    isAnswer: post?.type === 'answer',
    number: revision.number,
    url: `${url}#${revision.number}`,
    byline: bylineOf(revision, site),
    summary: revision.summary,
    changes: changes && {
      wordsAdded: changes.wordsAdded,
      wordsRemoved: changes.wordsRemoved,
      fields: changedFields(changes),
      passage: passage ? { html: spansHtml(passage.spans), moved: passage.moved } : null,
    },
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
