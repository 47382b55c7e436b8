import type { Category } from '../../model/settings.ts';
import { compareText, foldName } from '../spelling.ts';
import { idOfDefinition } from './definitions.ts';

export const usualCategory: Category = { id: 'qa', name: 'Q&A', description: null, license: null };

/** The category of notes that have no other. */
export const articles: Category = { ...usualCategory, id: 'articles', name: 'Articles' };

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

  all(): readonly Category[] {
    if (this.#declared.length > 0) return this.#declared;
    if (this.#named.size === 0) return [usualCategory];
    return [...this.#named.values()].sort(
      (a, b) =>
        Number(b === usualCategory) - Number(a === usualCategory) || compareText(a.id, b.id),
    );
  }
}
