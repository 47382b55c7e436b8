import type { Document, Revision } from '../model/document.ts';
import type { Comment, Post } from '../model/post.ts';
import type { PostSummary } from '../model/summary.ts';
import type { Reference, Target } from './links/target.ts';
import type { RenderedTitle, Titled } from './title.ts';
import type { Rendered, RenderedComment } from './rendered.ts';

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
