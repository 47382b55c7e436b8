import type { Say } from '../model/words.ts';

/** What an import writes into content by itself. */
export const importWords = {
  'import.archive': '{name} archive',
  'import.discussions': '{name} discussions',
  'import.questionsFrom': 'Questions and answers from {name}, with the history of every post.',
  'import.topicsFrom': 'Topics from {name}.',
  'import.question': 'Question {id}',
  'import.topic': 'Topic {id}',
  'import.category': 'Category {id}',
  'import.voters': 'By the votes of {names}.',
  'import.comma': ', ',
  'import.merged': 'Merged into {url}',
  'import.rollback': 'Rollback',
  'import.excerpt': 'Excerpt: {summary}',
  'import.excerptEdited': 'Excerpt: edited',
  'import.deletedUser': 'Deleted user',
  'import.deletedComment': 'This comment was deleted.',
  'import.locked.offTopic': 'off topic',
  'import.locked.tooHeated': 'too heated',
  'import.locked.resolved': 'resolved',
  'import.locked.spam': 'spam',
} as const;

export type SayImport = Say<typeof importWords>;
