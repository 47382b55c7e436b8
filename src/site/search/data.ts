import { Routes } from '../../model/routes.ts';
import { fill, speaker, wordingFor, type Wording } from '../../model/words.ts';
import { searchHelpWords } from '../../search/help-words.ts';
import type { Example, SaySearch } from '../../search/qualifiers/qualifier.ts';
import { hints, qualifierExamples, wordExamples } from '../../search/query/examples.ts';
import { searchWords } from '../../search/words.ts';

export interface SearchProps {
  base: string;
  wording: Wording;
}

export interface SearchData {
  readonly say: SaySearch;
  readonly urls: Readonly<Record<'search' | 'help' | 'tags', string>>;
  readonly hints: readonly { readonly query: string; readonly meaning: string }[];
}

export interface HelpSection {
  readonly title: string;
  readonly note: string;
  readonly examples: readonly Readonly<Record<'query' | 'meaning' | 'url', string>>[];
}

const samples = ['first', 'second', 'third', 'start', 'name'] as const;

/** Returns a function that puts an example's query and meaning into the site's language. */
function exampleWriter(
  wording: Wording,
): (query: string, meaning: Example['meaning']) => SearchData['hints'][number] {
  const say = speaker(searchHelpWords, wording);
  const values = Object.fromEntries(samples.map((name) => [name, say(`search.sample.${name}`)]));
  return (query, meaning) => ({
    query: fill(query, values, wording.language),
    meaning: say(meaning, values),
  });
}

export function searchData({ base, wording }: SearchProps): SearchData {
  const say = speaker(searchWords, wording);
  const routes = new Routes(base);
  const write = exampleWriter(wording);
  return {
    say,
    urls: { search: routes.search(), help: routes.help('search'), tags: routes.tag() },
    hints: hints.map(({ query, hint = query, meaning, hintMeaning = meaning }) =>
      write(hint, hintMeaning),
    ),
  };
}

export function helpSections({ base, wording }: SearchProps): HelpSection[] {
  const say = speaker(searchHelpWords, wording);
  const write = exampleWriter(wording);
  const routes = new Routes(base);
  const section = (name: 'words' | 'qualifiers', examples: readonly Example[]): HelpSection => ({
    title: say(`search.help.${name}`),
    note: say(`search.help.${name}Note`),
    examples: examples
      .map(({ query, meaning }) => write(query, meaning))
      .map((example) => ({ ...example, url: routes.search(example.query) })),
  });
  return [section('words', wordExamples), section('qualifiers', qualifierExamples)];
}

/** What the search page's script needs before it has downloaded anything. */
export function scriptProps({ base, wording }: SearchProps): string {
  return JSON.stringify({ base, wording: wordingFor(searchWords, wording) } satisfies SearchProps);
}
