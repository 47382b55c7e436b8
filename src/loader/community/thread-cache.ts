import { isDeepStrictEqual } from 'node:util';
import type { Post } from '../../model/post.ts';
import type { Problem } from '../../model/problem.ts';
import type { Thread } from '../../model/thread.ts';
import { isPublished } from '../documents/parsed-file.ts';
import type { ParsedThread } from '../documents/parsed-thread.ts';
import { Report } from '../report.ts';
import type { ModelContext } from './context.ts';
import { changedAnswers, type NameAnswer, RecordedNames } from './names.ts';
import { buildThread } from './thread.ts';

export interface BuiltThread {
  readonly thread: Thread;
  readonly parsed: ParsedThread;
}

interface Entry extends BuiltThread {
  readonly problems: readonly Problem[];
  readonly names: readonly NameAnswer[];
}

/** Builds threads, and again only those for which something that they were built from has changed. */
export class ThreadCache {
  #entries = new Map<string, Entry>();
  #basis?: Pick<ModelContext, 'rules' | 'pastOf'>;

  build(all: readonly ParsedThread[], context: ModelContext): BuiltThread[] {
    const { rules, pastOf, names, report } = context;
    const sameBasis = this.#basis?.pastOf === pastOf && isDeepStrictEqual(this.#basis.rules, rules);
    const entries = new Map<string, Entry>();
    for (const parsed of all.filter(({ opener }) => isPublished(opener))) {
      const earlier = this.#entries.get(parsed.opener.file);
      const isFresh =
        sameBasis &&
        earlier?.parsed === parsed &&
        changedAnswers(earlier.names, names).length === 0;
      const entry = isFresh ? earlier : buildEntry(parsed, context, earlier?.thread);
      entries.set(parsed.opener.file, entry);
      report.include(entry.problems);
    }
    this.#entries = entries;
    this.#basis = { rules, pastOf };
    return [...entries.values()];
  }
}

function buildEntry(parsed: ParsedThread, context: ModelContext, earlier?: Thread): Entry {
  const [names, report] = [new RecordedNames(context.names), new Report()];
  const thread = buildThread(parsed, { ...context, names, report });
  return {
    parsed,
    thread: earlier ? keepIdentity(thread, earlier) : thread,
    problems: report.problems,
    names: names.answers,
  };
}

/** Hands back the earlier objects where they are equal, so that callers can cache by identity. */
function keepIdentity(thread: Thread, earlier: Thread): Thread {
  if (isDeepStrictEqual(thread, earlier)) return earlier;
  const posts = new Map([earlier.opener, ...earlier.answers].map((post) => [post.id, post]));
  const keep = (post: Post): Post => {
    const before = posts.get(post.id);
    return before && isDeepStrictEqual(post, before) ? before : post;
  };
  return { id: thread.id, opener: keep(thread.opener), answers: thread.answers.map(keep) };
}
