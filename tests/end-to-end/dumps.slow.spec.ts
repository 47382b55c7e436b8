import { expect, test } from '../support/browser.ts';
import { sharedSite } from '../support/communities.ts';
import { dumpFolder, serve, type Server, succeed } from '../support/sites.ts';

interface Exported {
  id: string;
  type: string;
  thread: string;
  tags: string[];
  score: number;
  revisions: { body: string }[];
  comments: { replies: unknown[] }[];
}

const words = (text: string) => text.match(/(?<=\s)[a-z]{7,}(?=\s)/g) ?? [];

/** A good answer whose last edit added a word. */
function editedAnswer(posts: Exported[]) {
  for (const answer of posts.filter(({ type, score }) => type === 'answer' && score >= 0.7)) {
    const [now, before] = answer.revisions.map(({ body }) => body).reverse();
    const word = before && words(now).find((candidate) => !before.includes(candidate));
    if (word) return { answer, word };
  }
  throw new Error('The dump has no such answer.');
}

for (const [name, postCount, commentCount] of [
  ['beer', 1989, 1860],
  ['raspberrypi-meta', 1061, 1868],
] as const) {
  test.describe(name, () => {
    test.skip(!dumpFolder(name), 'RESPONSA_DUMPS does not hold this dump');
    let posts: Exported[];
    let server: Server;
    test.beforeAll(async () => {
      const site = sharedSite(name);
      posts = succeed(['export', site])
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line));
      server = await serve(['preview', site]);
    });
    test.afterAll(() => server?.stop());

    test('every post and comment is exported', () => {
      expect(posts).toHaveLength(postCount);
      expect(
        posts.flatMap(({ comments }) => comments).flatMap(({ replies }) => replies),
      ).toHaveLength(commentCount);
    });

    test('a reader opens a thread, searches, opens a hit in an answer and reads its edit', async ({
      page,
    }) => {
      const { answer, word } = editedAnswer(posts);
      await page.goto(server.url);
      await page.locator('.thread-row h2 a').first().click();
      await expect(page.locator('article [data-post-body]').first()).toBeVisible();

      await page.locator('[name="search"]').fill(`tag:${answer.tags[0]} score:0.7 ${word}`);
      await page.keyboard.press('Enter');
      await page.waitForURL('**/posts/search/**');
      await expect(page.locator('[data-thread-result]').first()).toBeVisible();
      await page.getByRole('link', { name: 'Posts', exact: true }).click();
      await expect(page.locator('[data-thread-result]')).toHaveCount(0);
      await page.locator(`[data-result="${answer.id}"] a`).first().click();
      await expect(page).toHaveURL(`${server.url}posts/${answer.thread}/#answer-${answer.id}`);

      await page
        .locator(`#answer-${answer.id}`)
        .getByRole('link', { name: 'History', exact: true })
        .click();
      const diff = page.locator(`[data-revision="${answer.revisions.length}"] [data-diff="body"]`);
      await expect(diff.locator('ins', { hasText: word }).first()).toBeVisible();
    });

    test("the origin's paths lead to the new pages, also on a host that only has a 404 page", async ({
      page,
    }) => {
      const { id, thread } = editedAnswer(posts).answer;
      await page.goto(`${server.url}questions/${thread}/any-title`);
      await expect(page).toHaveURL(`${server.url}posts/${thread}/`);

      const notFound = await (await page.request.get(`${server.url}404.html`)).text();
      await page.route('**/a/*', (route) =>
        route.fulfill({ status: 404, contentType: 'text/html', body: notFound }),
      );
      await page.goto(`${server.url}a/${id}`, { waitUntil: 'commit' });
      await expect(page).toHaveURL(`${server.url}posts/${thread}/#answer-${id}`);
    });
  });
}
