import { isDeepStrictEqual } from 'node:util';
import type { DocumentMatter, RevisionMatter } from '../schemas/document.ts';
import { bodyFrom, type Body } from '../text/front-matter.ts';
import { firstHeading } from '../text/heading.ts';
import type { MarkdownFile } from './markdown-file.ts';

type CutOff = Pick<DocumentMatter, 'hideHistoryBefore'>;

/** One state of a Markdown file, as far as its history is concerned. */
export interface Version
  extends Body, CutOff, Pick<RevisionMatter, 'author' | 'created' | 'edited'> {
  /** Null where the file has neither the key nor a heading. */
  readonly title: string | null;
  readonly tags: readonly string[];
  readonly excerpt: string | null;
  /** As it was typed. */
  readonly category: string | null;
  readonly hidden: boolean;
  /** A draft, or deleted. */
  readonly withheld: boolean;
}

/** `titled` is false for answers and tag wikis, whose headings are only headings. */
export function versionOf(file: MarkdownFile<RevisionMatter & CutOff>, titled: boolean): Version {
  const { title, tags = [], author, created, edited, hidden, draft, deleted } = file.matter.data;
  const { published = true, publish = true } = file.matter.data;
  const heading = titled && title === undefined ? firstHeading(file.body) : null;
  const rest = heading?.openingEnd ? bodyFrom(file.body, heading.openingEnd) : null;
  return {
    title: titled ? (title ?? heading?.title ?? null) : null,
    tags: titled ? tags : [],
    excerpt: file.matter.data.excerpt ?? null,
    category: titled ? (file.matter.data.category ?? null) : null,
    body: rest?.body ?? file.body,
    bodyLine: file.bodyLine + (rest?.bodyLine ?? 1) - 1,
    author,
    created,
    edited,
    hideHistoryBefore: file.matter.data.hideHistoryBefore,
    hidden: hidden ?? false,
    withheld: (draft ?? false) || (deleted ?? false) || !published || !publish,
  };
}

export function sameText(a: Version, b: Version): boolean {
  return a.body === b.body && a.title === b.title && isDeepStrictEqual(a.tags, b.tags);
}

/** Whether to go from one to the other makes no revision. */
export function sameRevision(a: Version, b: Version): boolean {
  return sameText(a, b) && a.excerpt === b.excerpt && a.category === b.category;
}
