import type { Problem } from '../model/problem.ts';

export interface Heading {
  readonly depth: number;
  readonly id: string;
  readonly text: string;
}

/** What a page must load for a body, beyond the usual. */
export type Feature = 'math' | 'widget' | 'live-code';

export interface Rendered {
  /** Safe to put in a page as it is. */
  readonly html: string;
  /** What a reader sees, code included and controls left out, with a blank line between blocks. */
  readonly text: string;
  /** The text with formulas that read like `|ψ⟩ = 1/√2`. Absent where it has none. */
  readonly readableText?: string;
  /** The opening of the prose, as plain text of at most about 200 characters. */
  readonly excerpt: string;
  /** The excerpt with its formulas typeset. Absent where it has none. */
  readonly excerptHtml?: string;
  readonly headings: readonly Heading[];
  /** Ids of the posts that the body links to. */
  readonly linkedPosts: readonly string[];
  /** Site-relative paths of the files that the body shows or links to, which must be published. */
  readonly attachments: readonly string[];
  readonly features: readonly Feature[];
  readonly problems: readonly Problem[];
}

export type RenderedComment = Pick<Rendered, 'html' | 'linkedPosts'>;
