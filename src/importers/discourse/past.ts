import type { ContentWriter } from '../content-writer.ts';
import { asStored, threadKey } from '../entry.ts';
import type { SavedReplies } from '../sync/saved-replies.ts';
import type { Topic } from './api/topic.ts';
import { historyOf } from './convert/history.ts';
import { type Conversion, titleOf } from './convert/topic-entry.ts';
import type { Forum } from './forum.ts';
import { storedTopic } from './stored.ts';

interface RevisionContext {
  readonly forum: Forum;
  readonly writer: ContentWriter;
  readonly saved: SavedReplies;
  readonly full: boolean;
  readonly say: Conversion['say'];
}

/** Finds the earlier versions of a topic's edited posts, with no more requests than it must. */
export function pastFinder(topic: Topic, context: RevisionContext): Conversion['pastOf'] {
  const { forum, writer, saved, full, say } = context;
  const key = threadKey(topic.id);
  const { histories = {} } = storedTopic(topic.id, writer);

  return async (post, stem) => {
    const { version, updated_at: updated } = post;
    const stored = histories[post.id];
    const kept = Array.from({ length: stored?.snapshots ?? 0 }, (): typeof asStored => asStored);
    const onlyDated = { snapshots: [], edited: { date: updated } };
    if (!post.can_view_edit_history) return onlyDated;
    const isUnchanged = stored?.version === version && stored.updated === updated;
    if (isUnchanged && !(full && forum.revisions)) {
      return { snapshots: kept, edited: stored.edited };
    }

    if (forum.revisions) {
      const edits = await forum.revisions(post, saved);
      return historyOf(edits, { title: titleOf(topic, say), tags: topic.tags, updated });
    }
    // A folder holds no revisions, but what an earlier one held was the post's text in its time.
    const before = stored?.version ?? 1;
    // The number falls when a revision is hidden, and which one is not known.
    if (version < before) return onlyDated;
    const replaced = version > before ? writer.untouched(key, `${stem}.md`) : undefined;
    return { ...onlyDated, snapshots: replaced === undefined ? kept : [...kept, replaced] };
  };
}
