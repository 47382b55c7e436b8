import type { Document, Revision } from '../model/document.ts';
import type { Comment, Post } from '../model/post.ts';
import type { Problem } from '../model/problem.ts';
import type { PostSummary } from '../model/summary.ts';
import type { Reference, Target } from './links/target.ts';
import type { RenderedTitle, Titled } from './title.ts';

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

/** Turns one community's Markdown into HTML. Ids in the results never collide within a page. */
export interface Renderer {
  /** The current text of a post, a tag's wiki or a help page. */
  document(document: Document): Promise<Rendered>;
  /** Any visible revision, for a history page. Old text cannot be mended, so it has no problems. */
  revision(document: Document, revision: Revision): Promise<Omit<Rendered, 'text'>>;
  /** Markdown that is no document, such as the welcome text; `scope` keeps its ids apart. */
  fragment(markdown: string, scope: string): Promise<Rendered>;
  /** The inline Markdown of a comment or a reaction on `post`. */
  comment(markdown: string, post: Post): RenderedComment;
  /** All of a post's comments, of one line or of blocks. */
  comments(post: Post): Promise<ReadonlyMap<Comment, RenderedComment>>;
  /** Where a link in a post leads. */
  linkTarget(reference: Reference, post: PostSummary): Target;
  /** A title's code and formulas. */
  title(titled: Titled): RenderedTitle;
}

/** Renders a widget's fenced block at build time. The HTML is trusted, and skips the allowlist. */
export type RenderWidget = (block: {
  readonly name: string;
  /** The block's YAML, unparsed. */
  readonly source: string;
  /** Unique within the page, for the ids of labels and fields. */
  readonly id: string;
}) => WidgetOutcome | Promise<WidgetOutcome>;

export type WidgetOutcome =
  | { readonly html: string }
  /** `line` counts from the opening fence, which is 0. */
  | { readonly error: string; readonly line: number };

/** A file beside a post, as it is published. */
export interface Attachment {
  /** `<content hash>.<extension>`; its URL is `routes.media(name)`. */
  readonly name: string;
  readonly width?: number;
  readonly height?: number;
}

export interface Refusal {
  /** The cause and the way out, worded to follow the file's name: "does not exist. …". */
  readonly refusal: string;
}

/** The files that bodies may show or link to. Paths are relative to the site. */
export interface AttachmentSource {
  find(path: string): Attachment | Refusal;
  /** The path of the site's copy of a remote image, if it has one. */
  copyOf?(url: string): string | undefined;
}
