import type { Root } from 'mdast';
import type { Document, Revision } from '../model/document.ts';
import type { Tool } from '../model/note.ts';
import type { Post } from '../model/post.ts';
import type { Settings } from '../model/settings.ts';
import { speaker } from '../model/words.ts';
import { withEscapedAddresses } from './autolinks.ts';
import { withCjkBoundaries } from './cjk/boundaries.ts';
import { discourseReader } from './discourse/reader.ts';
import { gitHubReader } from './github/reader.ts';
import { withMath } from './math/commonmark.ts';
import type { Definition } from './math/definitions.ts';
import { parseNote } from './notes/parse-note.ts';
import { type Parse, parseLine, withinLimits } from './parse.ts';
import { parseWithSpoilers } from './spoilers.ts';
import { type Era, eraOf } from './stackexchange/era.ts';
import { StackExchangeReader } from './stackexchange/reader.ts';
import { markdownWords } from './words.ts';

/** All that decides how a body is parsed, beside the site's settings. */
export interface BodySource {
  readonly markdown: string;
  /** Null unless the dialect is Stack Exchange's. */
  readonly era: Era | null;
  readonly linkTitles: Document['linkTitles'];
  /** Present where the dialect is Discourse's. */
  readonly forum?: Pick<Document, 'linkTargets'> | undefined;
  /** Set where the dialect is GitHub's. */
  readonly isGitHub?: true | undefined;
  /** Whether widgets and live examples are shown as code. */
  readonly isInert?: true | undefined;
  /** What a note of the site's `folders` was written for. */
  readonly tool?: Tool | undefined;
  /** Absent means the site's. */
  readonly language?: string | undefined;
  /** What other posts of the thread define, and this one uses. */
  readonly macros?: readonly Definition[];
}

export function sourceOf(document: Document, revision?: Revision): BodySource {
  const markdown = revision?.body ?? document.body;
  const date = (revision ?? document.revisions.at(-1))?.date ?? null;
  const era =
    document.dialect === 'stackexchange' ? eraOf(date, markdown, document.revisions) : null;
  const forum =
    document.dialect === 'discourse' ? { linkTargets: document.linkTargets } : undefined;
  const isGitHub = document.dialect === 'github' || undefined;
  const { linkTitles, note, language } = document;
  return {
    markdown,
    era,
    forum,
    isGitHub,
    isInert: isGitHub,
    linkTitles,
    language,
    tool: note?.tool,
  };
}

/** Markdown to its syntax tree, in any dialect. Throws `LimitError`. */
export interface Reader {
  body(source: BodySource): Root;
  comment(markdown: string, post: Post): Root;
}

/** Also true of a post that was converted to CommonMark: its links and comments are as they were. */
export function isImported(
  { dialect, id }: Pick<Post, 'dialect' | 'id'>,
  settings: Settings,
): boolean {
  return dialect === 'stackexchange' || (settings.dialect === 'stackexchange' && /^\d+$/.test(id));
}

export function createReader(parserFor: (math: boolean) => Parse, settings: Settings): Reader {
  const limited = withinLimits(parserFor(false));
  const plain = withCjkBoundaries(limited);
  const commonMark = withCjkBoundaries(
    withEscapedAddresses(settings.math ? withinLimits(parserFor(true)) : limited),
  );
  const parse = settings.math ? withMath(commonMark) : commonMark;
  const say = speaker(markdownWords, settings);
  const stackExchange = new StackExchangeReader(plain, settings, say);
  const discourse = discourseReader(settings);
  const gitHub = gitHubReader(parse, settings);
  return {
    body: ({ markdown, era, forum, isGitHub, linkTitles, tool }) => {
      if (tool) return parseNote(markdown, tool, settings.math, parse, say);
      if (forum) return discourse(markdown, { ...forum, linkTitles });
      if (isGitHub) return gitHub(markdown);
      return era
        ? stackExchange.body(markdown, era, linkTitles)
        : parseWithSpoilers(markdown, parse);
    },
    comment: (markdown, post) =>
      isImported(post, settings)
        ? stackExchange.comment(markdown, post.id)
        : parseLine(markdown, parse),
  };
}
