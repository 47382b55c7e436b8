import { join } from 'node:path';
import { compareInstants, type Instant } from '../../../model/instant.ts';
import { Spool } from '../../spool.ts';
import { MathEvidence } from './math-evidence.ts';
import type { CommentRecord, HistoryRecord, PostRecord } from './records.ts';

/** What is known of a post without reading it back from the disk. */
export interface PostEntry {
  readonly type: number;
  readonly parent: number | undefined;
  /** In Posts.xml. */
  readonly line: number;
  up: number;
  down: number;
}

export interface TagEntry {
  readonly excerpt: number | undefined;
  readonly wiki: number | undefined;
}

/** A dump's tables, joined by id. All that is text waits on the disk. */
export class Dump {
  readonly entries = new Map<number, PostEntry>();
  readonly tags = new Map<string, TagEntry>();
  readonly posts: Spool<PostRecord>;
  readonly history: Spool<HistoryRecord>;
  readonly comments: Spool<CommentRecord>;
  readonly userNames: Spool<string>;
  /** By the id of their duplicate. */
  readonly originals: Spool<number>;
  readonly math = new MathEvidence();

  constructor(scratch: string) {
    this.posts = new Spool(join(scratch, 'posts'));
    this.history = new Spool(join(scratch, 'history'));
    this.comments = new Spool(join(scratch, 'comments'));
    this.userNames = new Spool(join(scratch, 'users'));
    this.originals = new Spool(join(scratch, 'originals'));
  }

  close(): void {
    for (const spool of [this.posts, this.history, this.comments, this.userNames, this.originals]) {
      spool.close();
    }
  }
}

export function oldestFirst<Item extends { readonly id?: number; readonly date?: Instant }>(
  items: readonly Item[],
): Item[] {
  return items.toSorted(
    (a, b) => compareInstants(a.date ?? null, b.date ?? null) || (a.id ?? 0) - (b.id ?? 0),
  );
}
