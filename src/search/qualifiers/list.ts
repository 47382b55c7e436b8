import { netVotes, scoreOf } from '../../model/votes.ts';
import { choiceQualifier } from './choice.ts';
import { dateQualifier } from './date.ts';
import { listQualifier, tagQualifier, threadQualifier } from './named.ts';
import { counts, integers, numericQualifier, scores } from './numeric.ts';
import type { Qualifier } from './qualifier.ts';

const postTypes = {
  fact: 'type',
  choices: { question: ['question'], answer: ['answer'], article: ['article'] },
  aliases: { 1: 'question', 2: 'answer', q: 'question', a: 'answer' },
} as const;

const yesOrNo = {
  choices: { yes: [true], no: [false] },
  aliases: { true: 'yes', false: 'no', 1: 'yes', 0: 'no' },
} as const;

export const tag = tagQualifier({
  name: 'tag',
  fact: 'tags',
  examples: [
    { query: 'tag:{first}', meaning: 'search.example.tag', hint: 'tag:{first}' },
    { query: '-tag:{first}', meaning: 'search.example.withoutTag' },
    { query: '[{first}]', meaning: 'search.example.bracketTag' },
  ],
});

export const qualifiers: readonly Qualifier[] = [
  tag,
  numericQualifier({
    name: 'answers',
    fact: 'answers',
    read: (answers) => answers,
    bare: '=',
    domain: counts,
    examples: [{ query: 'answers:0', meaning: 'search.example.answers', hint: 'answers:0' }],
  }),
  listQualifier({
    name: 'user',
    fact: 'author',
    list: 'userList',
    reason: 'search.notice.user',
    examples: [
      { query: 'user:sample-asker', meaning: 'search.example.user', hint: 'user:xxxx' },
      { query: 'user:"{name}"', meaning: 'search.example.userName' },
    ],
  }),
  numericQualifier({
    name: 'score',
    fact: 'votes',
    read: scoreOf,
    bare: '>=',
    domain: scores,
    examples: [
      { query: 'score:0.5', meaning: 'search.example.score', hint: 'score:0.5' },
      { query: 'score:<0.5', meaning: 'search.example.lowScore' },
    ],
  }),
  numericQualifier({
    name: 'votes',
    fact: 'votes',
    read: netVotes,
    bare: '>=',
    domain: integers,
    examples: [
      { query: 'votes:4', meaning: 'search.example.votes', hint: 'votes:4' },
      { query: 'votes:-1..1', meaning: 'search.example.voteRange' },
    ],
  }),
  numericQualifier({
    name: 'upvotes',
    fact: 'votes',
    read: ({ up }) => up,
    bare: '=',
    domain: counts,
    examples: [{ query: 'upvotes:4', meaning: 'search.example.upvotes' }],
  }),
  numericQualifier({
    name: 'downvotes',
    fact: 'votes',
    read: ({ down }) => down,
    bare: '=',
    domain: counts,
    examples: [{ query: 'downvotes:>0', meaning: 'search.example.downvotes' }],
  }),
  numericQualifier({
    name: 'revisions',
    fact: 'revisions',
    read: (revisions) => revisions,
    bare: '=',
    domain: counts,
    examples: [{ query: 'revisions:>=2', meaning: 'search.example.revisions' }],
  }),
  dateQualifier({
    name: 'created',
    fact: 'created',
    examples: [
      // The query is a link, which must find something on any day.
      {
        query: 'created:>1w',
        meaning: 'search.example.createdLongAgo',
        hint: 'created:<1w',
        hintMeaning: 'search.example.createdAge',
      },
      { query: 'created:2024-03', meaning: 'search.example.createdMonth' },
      { query: 'created:>=2024-03-02', meaning: 'search.example.createdSince' },
    ],
  }),
  dateQualifier({
    name: 'edited',
    fact: 'edited',
    examples: [{ query: 'edited:>2y', meaning: 'search.example.edited' }],
  }),
  choiceQualifier({
    name: 'post_type',
    ...postTypes,
    examples: [
      { query: 'post_type:answer', meaning: 'search.example.postType', hint: 'post_type:xxxx' },
    ],
  }),
  choiceQualifier({
    name: 'is',
    ...postTypes,
    examples: [{ query: 'is:question', meaning: 'search.example.is' }],
  }),
  listQualifier({
    name: 'category',
    fact: 'category',
    list: 'categoryList',
    reason: 'search.notice.category',
    examples: [{ query: 'category:qa', meaning: 'search.example.category' }],
  }),
  choiceQualifier({
    name: 'status',
    fact: 'closed',
    choices: { any: [false, true], open: [false], closed: [true] },
    examples: [{ query: 'status:closed', meaning: 'search.example.status' }],
  }),
  choiceQualifier({
    name: 'source',
    fact: 'imported',
    choices: { any: [false, true], native: [false], imported: [true] },
    examples: [{ query: 'source:imported', meaning: 'search.example.source' }],
  }),
  choiceQualifier({
    name: 'hasaccepted',
    fact: 'hasAccepted',
    ...yesOrNo,
    examples: [{ query: 'hasaccepted:no', meaning: 'search.example.hasAccepted' }],
  }),
  choiceQualifier({
    name: 'isaccepted',
    fact: 'accepted',
    ...yesOrNo,
    examples: [{ query: 'isaccepted:yes', meaning: 'search.example.isAccepted' }],
  }),
  threadQualifier({
    name: 'inquestion',
    fact: 'thread',
    examples: [{ query: 'inquestion:42', meaning: 'search.example.inQuestion' }],
  }),
];

/** Each is written like a qualifier, but takes words, and limits where they are sought. */
export const fields = ['title', 'comment'] as const;

export const qualifierNames = [...qualifiers.map(({ name }) => name), ...fields];

export function qualifierNamed(name: string): Qualifier | undefined {
  return qualifiers.find((qualifier) => qualifier.name === name);
}
