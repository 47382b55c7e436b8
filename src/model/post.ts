import type { Document } from './document.ts';
import type { Instant } from './instant.ts';
import type { Poll } from './poll.ts';
import type { UserId } from './user.ts';
import type { Votes } from './votes.ts';

export type PostType = 'question' | 'answer' | 'article';

/** Who did something, and when. Either may be unknown. */
export interface Act {
  readonly author: UserId | null;
  readonly date: Instant | null;
}

export interface Comment extends Act {
  /** Unique in the site: as given, else `<post id>-<thread number>-<reply number>`. */
  readonly id: string;
  /** Inline Markdown, unless `block` is set. */
  readonly body: string;
  /** Whether the body is read as its post's is, with paragraphs, lists and code blocks. */
  readonly block?: boolean | undefined;
  readonly upvotes: number;
}

export interface CommentThread {
  readonly title: string | null;
  readonly replies: readonly Comment[];
}

export interface Reaction extends Act {
  /** The id of a built-in reaction or of one in `site.yaml`, or an emoji. */
  readonly type: string;
  /** How many readers it stands for, where they are not named. */
  readonly count?: number | undefined;
  readonly comment: string | null;
}

export interface Closure extends Act {
  /** The id of a built-in reason or of one in `site.yaml`, or any words. */
  readonly reason: string | null;
  /** For a duplicate: ids of posts, or URLs. */
  readonly originals: readonly string[];
  readonly note: string | null;
}

export interface Lock extends Act {
  readonly note: string | null;
}

/** Where an imported or translated post came from. */
export interface Source {
  /** Always http or https. */
  readonly url: string | null;
  readonly name: string | null;
  readonly translated: boolean;
}

/** Something that happened to a post without changing its text. */
export type PostEvent =
  | (Closure & { readonly type: 'closed' })
  | (Act & {
      readonly type: 'reopened' | 'locked' | 'unlocked' | 'deleted' | 'restored' | 'imported';
      readonly note: string | null;
    })
  | (Act & {
      /** `moved` is between categories, `migrated` between sites. */
      readonly type: 'moved' | 'migrated';
      readonly from: string | null;
      readonly to: string | null;
    });

export interface Post extends Document {
  readonly id: string;
  readonly type: PostType;
  /** The id of the question or article that opens this post's thread; for those, their own. */
  readonly thread: string;
  /** Names of tags, with synonyms replaced. An answer has its question's, like title and category. */
  readonly tags: readonly string[];
  readonly category: string;
  readonly author: UserId | null;
  readonly created: Instant | null;
  /** The latest edit, known even where the text before it is not. */
  readonly edited: Act | null;
  readonly votes: Votes;
  /** The post's own, else its category's, else the site's. */
  readonly license: string | null;
  readonly comments: readonly CommentThread[];
  readonly reactions: readonly Reaction[];
  readonly poll?: Poll | undefined;
  /** Only an answer can be accepted. */
  readonly accepted: boolean;
  /** Of a question: its own, else its category's, else the site's. Absent means by score. */
  readonly answerOrder?: AnswerOrder | undefined;
  /** Whether a question or article heads its category. */
  readonly pinned?: boolean | undefined;
  /** The id of the post that an answer replies to. That may not be published. */
  readonly replyTo?: string | undefined;
  /** The page of its thread that an answer is on, unless it is the first. */
  readonly page?: number | undefined;
  readonly communityWiki: boolean;
  readonly closed: Closure | null;
  readonly locked: Lock | null;
  readonly source: Source | null;
  /** Oldest first, the present closure and lock included. */
  readonly events: readonly PostEvent[];
}

/** `time` makes a thread a conversation, which is read from its start and has pages. */
export type AnswerOrder = 'score' | 'time';
