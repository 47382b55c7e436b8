import { slugOf } from '../../../model/slug.ts';
import { documentFiles } from '../../entry.ts';
import { oldestFirst, type TagEntry } from '../dump/dump.ts';
import type { PostRecord } from '../dump/records.ts';
import type { Conversion } from './conversion.ts';
import { creditKeys } from './credit.ts';
import { textFromHtml } from '../../html/markdown.ts';
import { editedKey, postText } from './post-text.ts';
import { revisionsOf, type DumpRevision, type Edit } from './revisions.ts';

interface TagRevision extends Edit {
  readonly excerpt: string;
  readonly wiki: string;
}

type Change = DumpRevision & { readonly part: 'excerpt' | 'wiki' };

/** One form saves a tag's excerpt and its wiki, as two posts, a moment apart. */
function savedTogether(a: Edit, b: Edit): boolean {
  const gap = a.date === b.date ? 0 : Date.parse(b.date ?? '') - Date.parse(a.date ?? '');
  return gap < 2000 && a.by.id === b.by.id && a.by.name === b.by.name;
}

/** Weaves the two posts' revisions into one history, without the empty ones that start each. */
function weave(changes: readonly Change[], { say }: Conversion): TagRevision[] {
  const revisions: TagRevision[] = [];
  let lastPart: Change['part'] | undefined;
  for (const { part, body, by, date, summary } of oldestFirst(changes)) {
    const last = revisions.at(-1);
    const { excerpt = '', wiki = '' } = last ?? {};
    if (body === { excerpt, wiki }[part]) continue;
    const joins = last && lastPart && lastPart !== part && savedTogether(last, { by, date });
    if (joins) revisions.pop();
    // The history page compares wikis, where a change to the excerpt alone would look like none.
    const ofExcerpt =
      summary === undefined ? say('import.excerptEdited') : say('import.excerpt', { summary });
    const label = part === 'excerpt' && !joins ? ofExcerpt : summary;
    revisions.push({ by, date, summary: label, excerpt, wiki, [part]: body });
    lastPart = joins ? undefined : part;
  }
  return revisions;
}

/** An excerpt is plain text, so its HTML needs no Markdown. */
function excerptRevisions(post: PostRecord, { dump, say }: Conversion): DumpRevision[] {
  const revisions = revisionsOf(post, oldestFirst(dump.history.get(post.id)), say);
  if (revisions.length > 0) return revisions;
  return [{ by: post.owner, date: post.created, tags: [], body: textFromHtml(post.html).trim() }];
}

/** Writes `tags/<name>.md`, for a tag that has an excerpt or a wiki. */
export function writeTag(name: string, entry: TagEntry, conversion: Conversion): void {
  const { dump, authors, writer, report, origin } = conversion;
  const [excerpt] = entry.excerpt === undefined ? [] : dump.posts.get(entry.excerpt);
  const [wiki] = entry.wiki === undefined ? [] : dump.posts.get(entry.wiki);
  const text = wiki && postText(wiki, oldestFirst(dump.history.get(wiki.id)), conversion);
  const revisions = weave(
    [
      ...(excerpt ? excerptRevisions(excerpt, conversion) : []).map((revision): Change => ({
        ...revision,
        part: 'excerpt',
      })),
      ...(text?.revisions ?? []).map((revision): Change => ({ ...revision, part: 'wiki' })),
    ],
    conversion,
  );
  const [first, post] = [revisions[0], wiki ?? excerpt];
  if (!first || !post) return;

  const versions = revisions.map((revision, index) => ({
    body: revision.wiki,
    frontMatter: {
      name,
      excerpt: revision.excerpt || undefined,
      author: authors.keyOf(first.by),
      created: first.date,
      edited: editedKey(index > 0 ? revision : undefined, conversion),
      ...(index === revisions.length - 1 && { ...creditKeys(post, origin), ...text?.rendering }),
    },
  }));
  const files = new Map(documentFiles(slugOf(name), versions));
  writer.write({ key: `tag ${name}`, folder: 'tags', files });
  report.written.add('tag wikis');
}
