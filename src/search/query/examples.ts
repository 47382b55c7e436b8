import { qualifiers } from '../qualifiers/list.ts';
import type { Example } from '../qualifiers/qualifier.ts';

export const wordExamples: readonly Example[] = [
  { query: 'snake oil', meaning: 'search.example.words' },
  { query: '"snake oil"', meaning: 'search.example.phrase', hint: '"snake oil"' },
  { query: 'snake -oil', meaning: 'search.example.without' },
  { query: 'snake -"snake oil"', meaning: 'search.example.withoutPhrase' },
  { query: '+snake oil', meaning: 'search.example.required' },
  { query: 'sna*', meaning: 'search.example.prefix' },
  { query: 'snake OR viper', meaning: 'search.example.either' },
  { query: '(snake oil) OR viper', meaning: 'search.example.group' },
  { query: 'title:snake', meaning: 'search.example.title' },
  { query: 'comment:snake', meaning: 'search.example.comment' },
  { query: 'tag\\:snake', meaning: 'search.example.escape' },
];

export const qualifierExamples = qualifiers.flatMap(({ examples }) => examples);

export const hints = [...qualifierExamples, ...wordExamples].filter(({ hint }) => hint);
