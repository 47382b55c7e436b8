import { qualifiers } from '../qualifiers/list.ts';
import type { Example } from '../qualifiers/qualifier.ts';

export const wordExamples: readonly Example[] = [
  { query: '{first} {second}', meaning: 'search.example.words' },
  { query: '"{first} {second}"', meaning: 'search.example.phrase', hint: '"{first} {second}"' },
  { query: '{first} -{second}', meaning: 'search.example.without' },
  { query: '{first} -"{first} {second}"', meaning: 'search.example.withoutPhrase' },
  { query: '+{first} {second}', meaning: 'search.example.required' },
  { query: '{start}*', meaning: 'search.example.prefix' },
  { query: '{first} OR {third}', meaning: 'search.example.either' },
  { query: '({first} {second}) OR {third}', meaning: 'search.example.group' },
  { query: 'title:{first}', meaning: 'search.example.title' },
  { query: 'comment:{first}', meaning: 'search.example.comment' },
  { query: 'tag\\:{first}', meaning: 'search.example.escape' },
];

export const qualifierExamples = qualifiers.flatMap(({ examples }) => examples);

export const hints = [...qualifierExamples, ...wordExamples].filter(({ hint }) => hint);
