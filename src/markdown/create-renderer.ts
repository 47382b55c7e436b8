import type { PluggableList } from 'unified';
import type { AttachmentSource } from '../model/attachment.ts';
import type { Community } from '../model/community.ts';
import { discussionUrl } from '../model/discussions.ts';
import type { Document } from '../model/document.ts';
import { onceFor } from '../model/once-for.ts';
import type { Comment, Post } from '../model/post.ts';
import type { Routes } from '../model/routes.ts';
import type { CommunitySummary, WholeThread } from '../model/summary.ts';
import { speaker } from '../model/words.ts';
import type { Body } from './body.ts';
import { RenderCache } from './cache.ts';
import { cachedBodies } from './cached-body.ts';
import { languagesOf } from './code/tag-languages.ts';
import { renderComment } from './comment.ts';
import { homeOf } from './github/reader.ts';
import { Directory } from './links/directory.ts';
import { anchorFinder } from './links/document-anchors.ts';
import { LinkResolver } from './links/resolver.ts';
import { type Place, placeOf, type Reference, type Resolve, type Target } from './links/target.ts';
import { loadTypesetter, threadMacros } from './math/index.ts';
import { EmbeddedNotes } from './notes/embedded-notes.ts';
import { nativeParser } from './parse.ts';
import { loadPlugins } from './plugins.ts';
import { createReader, type BodySource, sourceOf } from './reader.ts';
import type { Rendered, RenderedComment } from './rendered.ts';
import type { Renderer, RenderWidget } from './renderer.ts';
import { documentScope, fragmentScope, isPost, revisionScope } from './scope.ts';
import { titleRenderer } from './title.ts';
import { markdownWords } from './words.ts';

/** A whole community, or its summary with a way to the texts that a link or a title may need. */
type CommunityOptions =
  | { readonly community: Community; readonly wholeThread?: undefined }
  | { readonly community: CommunitySummary; readonly wholeThread: WholeThread };

interface OtherOptions {
  readonly routes: Routes;
  readonly attachments: AttachmentSource;
  /** Without it, a widget's block is shown as code. */
  readonly renderWidget?: RenderWidget | undefined;
  /** Run before the allowlist, which their output must pass. */
  readonly remarkPlugins?: PluggableList | undefined;
  /** Run after the allowlist, and trusted. */
  readonly rehypePlugins?: PluggableList | undefined;
  /** Must be dropped when plugins or widgets change. All else that a body depends on is checked. */
  readonly cache?: RenderCache | undefined;
  /** Hears of each link in a post or its comments, so that a caller can tell when one has changed. */
  readonly onLink?: ((reference: Reference, post: string, target: Target) => void) | undefined;
}

export type RendererOptions = CommunityOptions & OtherOptions;

// Text that is no document comes from the settings, and its links are relative to them.
const fragmentPlace: Place = { file: 'content/site.yaml', thread: null, dialect: 'commonmark' };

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
  const { community, routes, attachments, renderWidget, cache = new RenderCache() } = options;
  const { settings } = community;
  const { math, mathDelimiter, origin, language } = settings;

  const plugins = await loadPlugins(options.remarkPlugins ?? [], options.rehypePlugins ?? []);
  const typeset = math ? await loadTypesetter() : null;
  const wholeThread = options.wholeThread ?? ((id: string) => options.community.threads.get(id));
  const macrosFor = threadMacros(settings, wholeThread);
  const reader = createReader(plugins?.parserFor ?? nativeParser, settings);
  const say = speaker(markdownWords, settings);
  const resolver = new LinkResolver(
    new Directory(community, routes),
    attachments,
    anchorFinder(reader, wholeThread),
  );
  const links = new EmbeddedNotes(resolver, community, wholeThread);
  const bodyOf = cachedBodies(
    { reader, plugins, typeset, renderWidget, say, cache, language, sourceOfNote: links.sourceOf },
    {
      math,
      mathDelimiter,
      origin,
      gitHub: homeOf(settings),
      language,
      // All of them, since widgets speak too.
      words: settings.words,
      widgets: renderWidget !== undefined,
    },
  );

  function resolverFor(document: Document | null): Resolve {
    const place = document ? placeOf(document, settings) : fragmentPlace;
    return (reference) => {
      const target = links.resolve(reference, place);
      if (document && isPost(document)) options.onLink?.(reference, document.id, target);
      return target;
    };
  }
  const wikis = new Map(Array.from(community.tags.values(), ({ wiki, name }) => [wiki, [name]]));

  /** Text that is no document has null for one. */
  function render(
    source: BodySource,
    document: Document | null,
    scope: string,
    withText = true,
  ): Promise<Body> {
    const place = document ? placeOf(document, settings) : fragmentPlace;
    // Every revision goes by today's tags, so that retagging does not show as a change of code.
    const tags = document && (isPost(document) ? document.tags : wikis.get(document));
    const languages = languagesOf(tags ?? [], community.tags);
    return bodyOf({
      source: { ...source, macros: macrosFor(source.markdown, place.thread) },
      file: place.file,
      scope,
      resolve: resolverFor(document),
      languages,
      withText,
    });
  }

  async function renderDocument(document: Document): Promise<Rendered> {
    const body = await render(sourceOf(document), document, documentScope(document));
    // Anyone can write a discussion, and must not be able to stop the build with it.
    const isSynced = isPost(document) && discussionUrl(document, settings) !== null;
    return inFile(isSynced ? withWarningsOnly(body) : body, document.file, document.bodyLine);
  }

  const renderLine: Renderer['comment'] = (markdown, post) =>
    renderComment(markdown, post, { reader, typeset, macrosFor, resolve: resolverFor(post) });

  async function renderComments(post: Post): Promise<Map<Comment, RenderedComment>> {
    const rendered = new Map<Comment, RenderedComment>();
    for (const comment of post.comments.flatMap(({ replies }) => replies)) {
      const { id, body: markdown, block } = comment;
      const source = block && ({ ...sourceOf(post), markdown, isInert: true } as const);
      const { html, linkedPosts } = source
        ? await render(source, post, fragmentScope(`c-${id}`), false)
        : renderLine(markdown, post);
      rendered.set(comment, { html, linkedPosts });
    }
    return rendered;
  }

  return {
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

    comment: renderLine,
    linkTarget: (reference, post) => links.resolve(reference, placeOf(post, settings)),
    title: titleRenderer(settings, typeset, macrosFor),
  };
}
