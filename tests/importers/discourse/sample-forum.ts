// Model-written topics, in the shape of Discourse's replies.
import { join } from 'node:path';
import { expect } from 'vitest';
import { importSite, syncSite } from '../../../src/importers/discourse/index.ts';
import { sourceOf } from '../../../src/importers/sync/site-file.ts';
import { Loader } from '../../../src/loader/index.ts';
import { formatProblem } from '../../../src/model/problem.ts';
import { temporaryFolder, writeFiles } from '../../support/sites.ts';
import { filesIn } from '../stackexchange/sample-dumps.ts';

export const minute = (count: number) => new Date(Date.UTC(2020, 0, 1, 0, count)).toISOString();

/** `earlier` are the states that a post's edits replaced, each with who replaced it. */
export function post(topicId: number, number: number, more = {}) {
  return {
    id: topicId * 10_000 + number,
    topic_id: topicId,
    post_number: number,
    post_type: 1,
    username: number === 1 ? 'Sample_Asker' : 'sample-helper',
    created_at: minute(topicId + number),
    raw: `Post ${number} of topic ${topicId}.`,
    cooked: '',
    earlier: [],
    ...more,
  };
}

/** `posts` is their number, or what is special about each. */
export function topic(id: number, posts: number | object[] = 2, more = {}) {
  const each = typeof posts === 'number' ? Array.from({ length: posts }, () => ({})) : posts;
  return {
    id,
    title: `Topic number ${id}`,
    slug: `topic-number-${id}`,
    category_id: 5,
    archetype: 'regular',
    bumped_at: minute(id),
    posts: each.map((special, index) => post(id, index + 1, special)),
    ...more,
  };
}

export const categories = () => [
  { id: 5, slug: 'help', name: 'Help', description_text: 'Ask here.' },
  { id: 6, slug: 'kettles', name: 'Kettles', parent_category_id: 5 },
  { id: 7, slug: 'staff', name: 'Staff', read_restricted: true },
];

/** A folder with the whole reply for each topic. */
export function savedFolder(topics, folder?: string) {
  const files = topics.map(({ posts, ...facts }) => [
    `${facts.id}.json`,
    JSON.stringify({ ...facts, post_stream: { posts, stream: posts.map(({ id }) => id) } }),
  ]);
  return writeFiles(Object.fromEntries(files), folder);
}

/** A site to import into and to sync, without the waits that a real forum is owed. */
export function mirror(source: string, options = {}) {
  const site = join(temporaryFolder(), 'site');
  const warnings: string[] = [];
  const onWarning = (problem) => warnings.push(formatProblem(problem).replace(site, 'site'));
  const request = { site, rate: 1e6, backoffSeconds: 0.001, onWarning, ...options };
  return {
    site,
    warnings,
    import: (more = {}) => importSite({ source, ...request, ...more }),
    sync: (more = {}) => syncSite({ ...request, ...more }, sourceOf(site)),
    files: () => filesIn(site),
    text: () => JSON.stringify(filesIn(site)),
    async load() {
      const { community, problems } = await new Loader(site).load();
      expect(problems).toEqual([]);
      return community;
    },
  };
}
