import type { Result } from '../matching/post-search.ts';
import type { SaySearch } from '../qualifiers/qualifier.ts';
import type { Passage, ThreadResult } from './thread-result.ts';

/** Whether a thread is answered, in words. */
export function threadState({ answers, hasAccepted }: ThreadResult, say: SaySearch): string {
  if (answers === null) return say('search.type.article');
  if (answers === 0) return say('search.preset.unanswered');
  return say(hasAccepted ? 'search.answersAccepted' : 'search.answers', { count: answers });
}

/** On a site of articles nobody votes, and a score would only be noise. */
export function hasScore(result: Result | ThreadResult): boolean {
  const isArticle = 'type' in result ? result.type === 'article' : result.answers === null;
  return !isArticle || result.votes.up + result.votes.down > 0;
}

/** What kind of text a passage is from. */
export function passageLabel({ type, accepted, comment }: Passage, say: SaySearch): string {
  if (comment !== null) return say('search.type.comment');
  return say(accepted ? 'search.type.accepted' : `search.type.${type}`);
}
