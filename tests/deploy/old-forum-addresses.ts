import { categories, savedFolder, topic } from '../importers/discourse/sample-forum.ts';
import { succeed, temporaryFolder, writeFiles } from '../support/sites.ts';

/** Addresses of a Discourse forum, and where a reader must end up. */
export const oldForumAddresses = [
  ['t/any-slug/7', 'posts/7/'],
  ['t/any-slug/7/1', 'posts/7/'],
  ['t/any-slug/7/3', 'posts/7/#answer-7-3'],
  ['t/any-slug/7/104', 'posts/7/page/2/#answer-7-104'],
  ['t/any-slug/7/5', 'posts/7/'],
  ['t/3d-slug/7?u=someone', 'posts/7/?u=someone'],
  ['t/7', 'posts/7/'],
  ['t/7/last', 'posts/7/'],
  // There is a topic 1 and a topic 7, but no topic 104 or 5.
  ['t/7/1', 'posts/7/'],
  ['t/7/7', 'posts/7/#answer-7-7'],
  ['t/7/104', 'posts/7/page/2/#answer-7-104'],
  ['t/7/5', 'posts/7/'],
  ['posts/7/#answer-7-103', 'posts/7/page/2/#answer-7-103'],
  ['c/help/5/l/top', 'categories/help/'],
  ['c/help', 'categories/help/'],
  ['tag/green', 'tags/green/'],
  ['u/Sample_Asker/summary', 'users/Sample_Asker/'],
  ['u/sample_asker', 'users/Sample_Asker/'],
  ['u/sample_asker/summary', 'users/Sample_Asker/'],
];

export function importedForum() {
  const posts = Array.from({ length: 104 }, () => ({}));
  posts[2] = { actions_summary: [{ id: 2, count: 9 }] };
  posts[4] = { hidden: true };
  posts[103] = { accepted_answer: true, reply_to_post_number: 3 };
  const folder = savedFolder([topic(7, posts, { tags: ['green'] }), topic(1, 1, { pinned: true })]);
  writeFiles({ 'site.json': JSON.stringify({ categories: categories() }) }, folder);
  const site = temporaryFolder();
  succeed(['import', 'discourse', folder, site, '--origin', 'https://tea.example']);
  return site;
}
