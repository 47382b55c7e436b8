import { startServer } from '../../http/loopback.ts';
import { categories, minute } from './sample-forum.ts';

export const apiKey = 'k3y0fTheSampleForum';

const escape = (text: string) =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function diffTable(before: string, after: string) {
  const [left, right] = [before, after].map((text) => text.match(/[^\r\n]+[\r\n]*/g) ?? []);
  const rows = Array.from({ length: Math.max(left.length, right.length) }, (_, index) => {
    const [old, now] = [escape(left[index] ?? ''), escape(right[index] ?? '')];
    return old === now
      ? `<tr><td>${old}</td><td>${now}</td></tr>`
      : `<tr><td class="diff-del"><del>${old}</del></td><td class="diff-ins"><ins>${now}</ins></td></tr>`;
  });
  return `<table class="markdown">${rows.join('')}</table>`;
}

/** As in Discourse, revision n holds the state before edit n, and hiding it hides that state. */
function revisionOf(topic, post, asked: string, isStaff: boolean) {
  const states = [...post.earlier, { raw: post.raw, title: topic.title, tags: topic.tags }];
  const shown = post.earlier.flatMap(({ hidden }, index) => (hidden && !isStaff ? [] : index + 2));
  const number = asked === 'latest' ? shown.at(-1) : Number(asked);
  if (!shown.includes(number)) return undefined;
  const [before, after] = [states[number - 2], states[number - 1]];
  const previous_hidden = Boolean(before.hidden || (!isStaff && states[number - 3]?.hidden));
  const current_hidden = Boolean(after.hidden);
  const sides = [before, after].map(
    ({ title = topic.title }) => `<div><div>${escape(title)}</div></div>`,
  );
  const changes = {
    body_changes: { side_by_side_markdown: diffTable(before.raw, after.raw) },
    title_changes: { side_by_side: sides.join('') },
    tags_changes: before.tags && { previous: before.tags, current: after.tags },
  };
  return {
    created_at: minute(1000 + number),
    display_username: before.editor ?? 'sample-editor',
    edit_reason: before.reason,
    first_revision: shown[0],
    current_revision: number,
    next_revision: shown.find((each) => each > number) ?? null,
    previous_hidden,
    current_hidden,
    ...(isStaff || !(previous_hidden || current_hidden) ? changes : { body_changes: null }),
  };
}

function answer(forum, { pathname, searchParams: query }: URL, isStaff: boolean) {
  const open = forum.categories.filter(({ read_restricted }) => isStaff || !read_restricted);
  const topics = forum.topics.filter(({ category_id }) =>
    open.some(({ id }) => id === category_id),
  );
  const serialise = ({ earlier, raw, comments, ...post }) => ({
    ...post,
    version: 1 + earlier.filter(({ hidden }) => isStaff || !hidden).length,
    raw: query.has('include_raw') ? raw : undefined,
    comments: comments?.slice(0, 5),
    comments_count: comments?.length,
  });
  const list = (all) => {
    const start = 30 * Number(query.get('page'));
    const sorted = all.toSorted(
      (a, b) => +!!b.pinned - +!!a.pinned || b.bumped_at.localeCompare(a.bumped_at),
    );
    const page = sorted
      .slice(start, start + 30)
      .map(({ posts, ...facts }) => ({ ...facts, posts_count: posts.length }));
    return {
      topic_list: {
        topics: page,
        more_topics_url: page.length === 30 ? '/latest?page=next' : undefined,
      },
    };
  };
  const posts = topics.flatMap((topic) => topic.posts);
  const [, first, second, third, fourth] = pathname.replace(/\.json$/, '').split('/');
  const topic = topics.find(({ id }) => id === Number(second));
  const post = posts.find(
    ({ id }) => id === Number(second === 'comments' ? query.get('post_id') : second),
  );
  const isMuted = ({ category_id }) => open.find(({ id }) => id === category_id).muted;

  if (first === 'site') return { categories: open.filter(({ isLazy }) => !isLazy) };
  if (third === 'show') {
    return open.filter(({ id }) => id === Number(second)).map((category) => ({ category }))[0];
  }
  if (first === 'about') return { about: { title: 'Tea forum', locale: 'en_GB' } };
  if (first === 'latest') return list(topics.filter((each) => !isMuted(each)));
  if (first === 'c') return list(topics.filter(({ category_id }) => category_id === Number(third)));
  if (first === 'posts' && !second) {
    return {
      latest_posts: posts
        .toSorted((a, b) => b.id - a.id)
        .slice(0, 50)
        .map(serialise),
    };
  }
  if (first === 'posts' && post) {
    return revisionOf(
      topics.find(({ id }) => id === post.topic_id),
      post,
      fourth,
      isStaff,
    );
  }
  if (first === 'post_voting') {
    return {
      comments: post.comments.filter(({ id }) => id > Number(query.get('last_comment_id'))),
    };
  }
  if (first !== 't' || !topic) return undefined;
  const stream = topic.posts.map(({ id }) => id);
  const wanted = third ? query.getAll('post_ids[]').map(Number) : stream.slice(0, 20);
  const some = topic.posts.filter(({ id }) => wanted.includes(id)).map(serialise);
  return { ...topic, posts: undefined, post_stream: { posts: some, stream } };
}

/** Replays topics with Discourse's paging. `fault` may answer a request itself, and says if it did. */
export async function startForum(topics, { folder = '' } = {}) {
  const forum = { topics, categories: categories(), fault: undefined };
  const server = await startServer((request, response) => {
    if (forum.fault?.(request, response)) return;
    const url = new URL(request.url.slice(folder.length), 'http://forum.invalid');
    const found =
      request.url.startsWith(`${folder}/`) &&
      answer(forum, url, request.headers['api-key'] === apiKey);
    response.writeHead(found ? 200 : 404, { 'content-type': 'application/json' });
    response.end(JSON.stringify(found || { error_type: 'not_found' }));
  });
  /** The paths asked for since the last call. */
  const asked = () =>
    server.requests.splice(0).map(({ path }) => path.replace(/[?&]include_raw=true/, ''));
  return Object.assign(forum, { url: server.url + folder, requests: server.requests, asked });
}
