// Markdown as one site reads it: with its settings, plugins, macros and pages to link to.
import type { Document } from '../model/document.ts';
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
import { type Place, placeOf, type Resolve } from './links/target.ts';
import { loadTypesetter, threadMacros } from './math/index.ts';
import { EmbeddedNotes } from './notes/embedded-notes.ts';
import { nativeParser } from './parse.ts';
import { loadPlugins } from './plugins.ts';
import { type BodySource, createReader } from './reader.ts';
import type { RendererOptions } from './renderer-options.ts';
import type { Renderer } from './renderer.ts';
import { isPost } from './scope.ts';
import { titleRenderer } from './title.ts';
import { markdownWords } from './words.ts';

export interface SiteMarkdown extends Pick<Renderer, 'comment' | 'linkTarget' | 'title'> {
  /** Text that is no document has null for one. */
  readonly render: (
    source: BodySource,
    document: Document | null,
    scope: string,
    withText?: boolean,
  ) => Promise<Body>;
}

// Text that is no document comes from the settings, and its links are relative to them.
export const fragmentPlace: Place = {
  file: 'content/site.yaml',
  thread: null,
  dialect: 'commonmark',
};

export async function siteMarkdown(options: RendererOptions): Promise<SiteMarkdown> {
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

  return {
    render(source, document, scope, withText = true) {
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
    },
    comment: (markdown, post) =>
      renderComment(markdown, post, { reader, typeset, macrosFor, resolve: resolverFor(post) }),
    linkTarget: (reference, post) => links.resolve(reference, placeOf(post, settings)),
    title: titleRenderer(settings, typeset, macrosFor),
  };
}
