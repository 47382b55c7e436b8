import { parseHTML } from 'linkedom';
import { Attachments } from '../../src/loader/attachments/attachments.ts';
import { createRenderer, type RendererOptions } from '../../src/markdown/index.ts';
import type { Community } from '../../src/model/community.ts';
import type { Post } from '../../src/model/post.ts';
import { Routes } from '../../src/model/routes.ts';

/** A question with only what rendering reads of it. */
export function post(id: string, body = '', more: Partial<Post> = {}) {
  return {
    id,
    thread: id,
    file: `content/posts/${id}/question.md`,
    bodyLine: 1,
    title: id,
    body,
    dialect: 'commonmark',
    linkTitles: {},
    comments: [],
    revisions: [{ number: 1, body, date: null }],
    ...more,
  } as Post;
}

export interface Setup extends Partial<Omit<RendererOptions, 'community'>> {
  posts?: Post[];
  tags?: string[];
  users?: string[];
  settings?: Partial<Community['settings']>;
  base?: string;
  site?: string;
}

export function rendererFor({ posts = [], tags = [], users = [], ...setup }: Setup = {}) {
  const community = {
    settings: {
      language: 'en',
      words: {},
      math: false,
      mathDelimiter: null,
      origin: null,
      categories: [{ id: 'qa' }],
      ...setup.settings,
    },
    posts: new Map(posts.map((each) => [each.id, each])),
    threads: new Map(
      Array.from(
        Map.groupBy(posts, ({ thread }) => thread),
        ([id, [opener, ...answers]]) => [id, { id, opener, answers }],
      ),
    ),
    tags: new Map(tags.map((name) => [name, { name, synonyms: [`${name}-alias`], wiki: null }])),
    users: new Map(users.map((id) => [id, { id }])),
    help: new Map(),
  } as unknown as Community;
  const attachments = new Attachments(setup.site ?? import.meta.dirname);
  return createRenderer({ community, routes: new Routes(setup.base), attachments, ...setup });
}

export function parse(html: string) {
  return parseHTML(`<html><body>${html}</body></html>`).document.body;
}

/** Renders a body as the post `it`, and parses the result. */
export async function render(body: string, setup: Setup = {}, more: Partial<Post> = {}) {
  const subject = post('it', body, more);
  const renderer = await rendererFor({ ...setup, posts: [subject, ...(setup.posts ?? [])] });
  const rendered = await renderer.document(subject);
  const dom = parse(rendered.html);
  const all = (selector: string, attribute?: string) =>
    [...dom.querySelectorAll(selector)].map((node) =>
      attribute ? node.getAttribute(attribute) : node.textContent,
    );
  return { ...rendered, dom, all, shown: dom.textContent.replace(/\s+/g, ' ').trim() };
}
