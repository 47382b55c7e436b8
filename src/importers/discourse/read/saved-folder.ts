import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Report } from '../../report.ts';
import { SourceFailure } from '../../source-failure.ts';
import { hashOf } from '../../sync/record.ts';
import { parseJson } from '../api/forum-api.ts';
import { type About, about, type Category, categoryList, site } from '../api/listing.ts';
import { isListed, missingPosts, type Topic, topic } from '../api/topic.ts';
import { categoriesNamedIn } from '../convert/category-badges.ts';

export interface SavedTopic {
  /** More than one where its pages were saved apart. */
  readonly files: readonly string[];
  readonly stamp: string;
  readonly category: number;
  readonly isListed: boolean;
}

interface Contents {
  readonly topics: Map<number, SavedTopic>;
  readonly described: Category[];
  /** What posts tell of categories, for a folder that has no `site.json`. */
  readonly mentioned: Map<number, Category>;
  about: About;
  unreadable: number;
}

function add(file: string, contents: Contents, report: Report): void {
  const text = readFileSync(file, 'utf8');
  const found = parseJson(text, topic);
  if (found) {
    const { files = [], stamp = '' } = contents.topics.get(found.id) ?? {};
    contents.topics.set(found.id, {
      files: [...files, file],
      stamp: hashOf(stamp + text),
      category: found.category_id,
      isListed: isListed(found),
    });
    for (const each of categoriesNamedIn(found)) contents.mentioned.set(each.id, each);
    return;
  }
  const categories = parseJson(text, categoryList) ?? parseJson(text, site)?.categories;
  const facts = parseJson(text, about);
  contents.described.push(...(categories ?? []));
  contents.about = facts ?? contents.about;
  if (categories ?? facts) return;
  contents.unreadable++;
  report.skipped.add('files that hold no topic');
  report.warn(
    { file, line: 1 },
    'this is no whole reply to /t/<id>.json. Save it again, or remove it.',
  );
}

/** Finds out what each file is. No text is kept. */
export async function readFolder(folder: string, report: Report): Promise<Contents> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && /^[^.].*\.json$/i.test(entry.name))
    .map(({ parentPath, name }) => join(parentPath, name))
    .sort();
  const contents = {
    topics: new Map(),
    described: [],
    mentioned: new Map(),
    about: {},
    unreadable: 0,
  };
  await report.phase('Reading', files.length, async (advance) => {
    for (const file of files) {
      add(file, contents, report);
      advance(1);
      await setImmediate();
    }
  });
  return contents;
}

export function readTopic({ files }: SavedTopic, report: Report): Topic {
  const pages = files.flatMap((file) => parseJson(readFileSync(file, 'utf8'), topic) ?? []);
  const [first, file = ''] = [pages[0], files[0]];
  if (!first) throw new SourceFailure(`${file} changed while it was read.`, 'thread');
  const posts = new Map(
    pages.flatMap((page) => page.post_stream.posts).map((post) => [post.id, post]),
  );
  const whole = { ...first, post_stream: { ...first.post_stream, posts: [...posts.values()] } };
  const lacking = missingPosts(whole).length;
  if (lacking > 0) {
    report.skipped.add('posts that were not saved', lacking);
    const wayOut = 'Save its other pages beside it, from /t/<id>.json?page=2 on.';
    report.warn({ file, line: 1 }, `${lacking} of this topic's posts are not in it. ${wayOut}`);
  }
  return whole;
}
