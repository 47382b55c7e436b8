import { guessLanguages } from './guess-languages.ts';
import { loadStemmer, type StemsOf } from './stemmers.ts';

interface Written {
  readonly title: string;
  readonly body: string;
  /** As the post states it. */
  readonly language?: string | undefined;
}

export interface PostStemmers {
  /** Posts that are stemmed alike get the same function. */
  readonly stemmerOf: (post: Written) => StemsOf;
  /** Those other than the site's. */
  readonly languages: string[];
}

/** A guess may be wrong, so a post that states no language keeps the site's stems too. */
export async function postStemmers(posts: readonly Written[], site: string): Promise<PostStemmers> {
  const ofSite = await loadStemmer(site);
  const starts = posts.map(({ title, body, language }) => (language ? '' : `${title} ${body}`));
  const guesses = await guessLanguages(starts, site);
  const languages = new Set(posts.map(({ language }, place) => language ?? guesses[place] ?? site));
  languages.delete(site);

  const stemmers = new Map<Written, StemsOf>();
  for (const language of languages) {
    const own = await loadStemmer(language, site);
    const both: StemsOf = (spelling) => [...new Set([...ofSite(spelling), ...own(spelling)])];
    posts.forEach((post, place) => {
      if (post.language === language) stemmers.set(post, own);
      else if (guesses[place] === language) stemmers.set(post, both);
    });
  }
  return { stemmerOf: (post) => stemmers.get(post) ?? ofSite, languages: [...languages] };
}
