import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { decodeText } from '../../../loader/text/decode.ts';
import type { ImportReport } from '../../report.ts';
import { SourceFailure } from '../../source-failure.ts';
import { hashOf } from '../../sync/record.ts';
import { parseJson } from '../api/forum-api.ts';
import { type About, about, type Category, categoryList, site } from '../api/listing.ts';
import { isListed, isShown, missingPosts, type Topic, topic } from '../api/topic.ts';
import { categoriesNamedIn } from '../convert/category-badges.ts';
import { faultOf } from './saved-fault.ts';

export interface SavedTopic {
  /** More than one where its pages were saved apart. The first says most of the topic. */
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

/** As a browser or `wget` names a reply, which keeps the query. */
const jsonFile = /^[^.].*\.json(?:(?:[?@]|%3F).*)?$/i;

const textOf = (file: string): string => decodeText(readFileSync(file)).text;

/** A reply to `/t/<id>/posts.json` has posts, and says nothing of their topic. */
const hasFacts = ({ title, post_stream }: Topic): boolean =>
  title !== undefined || post_stream.stream.length > 0;

function add(file: string, contents: Contents, report: ImportReport): void {
  const text = textOf(file);
  const found = parseJson(text, topic);
  if (found) {
    const earlier = contents.topics.get(found.id);
    const { files = [], stamp = '' } = earlier ?? {};
    const leads = hasFacts(found) || !earlier;
    contents.topics.set(found.id, {
      files: leads ? [file, ...files] : [...files, file],
      stamp: hashOf(stamp + text),
      category: leads ? found.category_id : earlier.category,
      isListed: isListed(found) && earlier?.isListed !== false,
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
  const { line, cause } = faultOf(text);
  report.warn(
    { file, line },
    `this is no whole reply to /t/<id>.json: ${cause}. Save it again, or remove it.`,
  );
}

/** Finds out what each file is. No text is kept. */
export async function readFolder(folder: string, report: ImportReport): Promise<Contents> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && jsonFile.test(entry.name))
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

export function readTopic({ files }: SavedTopic, report: ImportReport): Topic {
  const pages = files.flatMap((file) => parseJson(textOf(file), topic) ?? []);
  const [first, file = ''] = [pages[0], files[0]];
  if (!first) throw new SourceFailure(`${file} changed while it was read.`, 'thread');
  const all = pages.toReversed().flatMap((page) => page.post_stream.posts);
  // A post that one file withholds stays so, whichever file is the newer.
  const ranked = [...all.filter(isShown), ...all.filter((post) => !isShown(post))];
  const posts = new Map(ranked.map((post) => [post.id, post]));
  const whole = { ...first, post_stream: { ...first.post_stream, posts: [...posts.values()] } };
  const lacking = missingPosts(whole).length;
  if (lacking > 0) {
    report.skipped.add('posts that were not saved', lacking);
    const wayOut = 'Save its other pages beside it, from /t/<id>.json?page=2 on.';
    report.warn({ file, line: 1 }, `${lacking} of this topic's posts are not in it. ${wayOut}`);
  }
  return whole;
}
