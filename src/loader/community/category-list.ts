import type { Category } from '../../model/settings.ts';
import { speaker, type Wording } from '../../model/words.ts';
import { compareText, foldName } from '../spelling.ts';
import { defaultNames } from '../words.ts';
import { idOfDefinition } from './definitions.ts';

export const usualCategory: Category = {
  id: 'qa',
  name: defaultNames['default.category.qa'],
  description: null,
  license: null,
};

/** The category of notes that have no other. */
export const articles: Category = {
  ...usualCategory,
  id: 'articles',
  name: defaultNames['default.category.articles'],
};

/** The categories of `site.yaml`; where it has none, those that posts ask for. */
export class CategoryList {
  readonly #declared: readonly Category[];
  readonly #builtIn: readonly Category[];
  readonly #named = new Map<string, Category>();

  constructor(declared: readonly Category[], hasFolders: boolean) {
    this.#declared = declared;
    this.#builtIn = hasFolders ? [usualCategory, articles] : [usualCategory];
  }

  /** Takes `''` for the site's first. */
  idOf(typed: string): string | null {
    const [first] = this.#declared;
    if (first) return typed === '' ? first.id : idOfDefinition(typed, this.#declared);
    const builtInId = typed === '' ? usualCategory.id : idOfDefinition(typed, this.#builtIn);
    const builtIn = this.#builtIn.find(({ id }) => id === builtInId);
    const key = builtInId ?? foldName(typed);
    const category = this.#named.get(key) ??
      builtIn ?? { ...usualCategory, id: typed, name: typed };
    this.#named.set(key, category);
    return category.id;
  }

  /** The built-in ones are named in the site's language. */
  all(wording: Wording): readonly Category[] {
    const say = speaker(defaultNames, wording);
    const names = new Map([
      [usualCategory, say('default.category.qa')],
      [articles, say('default.category.articles')],
    ]);
    return this.#inUse().map((each) => ({ ...each, name: names.get(each) ?? each.name }));
  }

  #inUse(): readonly Category[] {
    if (this.#declared.length > 0) return this.#declared;
    if (this.#named.size === 0) return [usualCategory];
    return [...this.#named.values()].sort(
      (a, b) =>
        Number(b === usualCategory) - Number(a === usualCategory) || compareText(a.id, b.id),
    );
  }
}
