import type { Category } from '../../model/settings.ts';
import { compareText, foldName } from '../spelling.ts';
import { idOfDefinition } from './definitions.ts';

export const usualCategory: Category = { id: 'qa', name: 'Q&A', description: null, license: null };

/** The categories of `site.yaml`; where it has none, those that posts ask for. */
export class CategoryList {
  readonly #declared: readonly Category[];
  readonly #named = new Map<string, Category>();

  constructor(declared: readonly Category[]) {
    this.#declared = declared;
  }

  /** Takes `''` for the site's first. */
  idOf(typed: string): string | null {
    const [first] = this.#declared;
    if (first) return typed === '' ? first.id : idOfDefinition(typed, this.#declared);
    const isUsual = typed === '' || idOfDefinition(typed, [usualCategory]) !== null;
    const key = isUsual ? usualCategory.id : foldName(typed);
    const category =
      this.#named.get(key) ??
      (isUsual ? usualCategory : { ...usualCategory, id: typed, name: typed });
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
