import { discussionUrl } from '../model/discussions.ts';
import type { Document } from '../model/document.ts';
import { onceFor } from '../model/once-for.ts';
import type { Comment, Post } from '../model/post.ts';
import type { Body } from './body.ts';
import { sourceOf } from './reader.ts';
import type { Rendered, RenderedComment } from './rendered.ts';
import type { RendererOptions } from './renderer-options.ts';
import type { Renderer } from './renderer.ts';
import { documentScope, fragmentScope, isPost, revisionScope } from './scope.ts';
import { fragmentPlace, siteMarkdown } from './site-markdown.ts';

function inFile(body: Body, file: string, bodyLine: number): Rendered {
  const problems = body.problems.map((problem) => ({
    ...problem,
    file,
    line: bodyLine + problem.line - 1,
  }));
  return { ...body, problems };
}

function withWarningsOnly(body: Body): Body {
  return { ...body, problems: body.problems.map((each) => ({ ...each, severity: 'warning' })) };
}

export async function createRenderer(options: RendererOptions): Promise<Renderer> {
  const {
    community: { settings },
    routes,
  } = options;
  const { render, ...lines } = await siteMarkdown(options);

  async function renderDocument(document: Document): Promise<Rendered> {
    const body = await render(sourceOf(document), document, documentScope(document));
    // Anyone can write a discussion, and must not be able to stop the build with it.
    const isSynced = isPost(document) && discussionUrl(document, settings) !== null;
    return inFile(isSynced ? withWarningsOnly(body) : body, document.file, document.bodyLine);
  }

  async function renderComments(post: Post): Promise<Map<Comment, RenderedComment>> {
    const rendered = new Map<Comment, RenderedComment>();
    for (const comment of post.comments.flatMap(({ replies }) => replies)) {
      const { id, body: markdown, block } = comment;
      const source = block && ({ ...sourceOf(post), markdown, isInert: true } as const);
      const { html, linkedPosts } = source
        ? await render(source, post, fragmentScope(`c-${id}`), false)
        : lines.comment(markdown, post);
      rendered.set(comment, { html, linkedPosts });
    }
    return rendered;
  }

  return {
    ...lines,
    // Its thread, its history, the index and the feeds all ask for the same post.
    document: onceFor(renderDocument),
    comments: onceFor(renderComments),

    async revision(document, revision) {
      const isShared = routes.compact && isPost(document) && document.type === 'answer';
      const scope = revisionScope(revision.number, isShared ? document.id : undefined);
      // Asked for as `document` asks, the current text is found in the cache.
      const isCurrent = revision.body === document.body;
      const body = await render(sourceOf(document, revision), document, scope, isCurrent);
      const { html, excerpt, headings, linkedPosts, attachments, features } = body;
      return { html, excerpt, headings, linkedPosts, attachments, features, problems: [] };
    },

    async fragment(markdown, scope) {
      const source = { markdown, era: null, linkTitles: {} };
      const body = await render(source, null, fragmentScope(scope));
      // Where in the file the text stands is not known.
      const problems = body.problems.map((problem) => ({ ...problem, line: 1 }));
      return inFile({ ...body, problems }, fragmentPlace.file, 1);
    },
  };
}
