import { foldKey } from '../../loader/spelling.ts';
import { UsageError } from '../../model/usage-error.ts';
import type { SayImport } from '../words.ts';
import type { Category } from './api/listing.ts';

export interface Selection {
  /** What `--category` named: slugs, names or numbers. None means all that are public. */
  readonly names: readonly string[];
  /** With a key, a category that the forum does not describe may be a restricted one. */
  readonly hasKey: boolean;
  /** The ids that earlier runs gave, by the forum's number. They outlast a change of slug. */
  readonly ids: Readonly<Record<number, string>>;
  /** How earlier runs found the categories described. */
  readonly described: readonly Category[];
}

/** A forum's categories: which of them are taken, and what the site calls them. */
export class Categories {
  readonly #known = new Map<number, Category>();
  readonly #selection: Selection;
  readonly ids: Record<number, string>;

  constructor(selection: Selection) {
    this.#selection = selection;
    this.ids = { ...selection.ids };
  }

  /** The first description of a category counts. */
  learn(categories: readonly Category[]): void {
    for (const each of categories) if (!this.#known.has(each.id)) this.#known.set(each.id, each);
  }

  knows(number: number): boolean {
    return this.#known.has(number);
  }

  all(): Category[] {
    return [...this.#known.values()];
  }

  /** A category brings its public subcategories along. A restricted one must itself be named. */
  isTaken(number: number): boolean {
    const { names, hasKey } = this.#selection;
    const category = this.#known.get(number);
    if (this.#isNamed(number)) return true;
    if (category ? category.read_restricted : hasKey) return false;
    const parent = category?.parent_category_id;
    if (parent !== undefined && this.#known.get(parent)?.read_restricted) {
      return this.#isNamed(parent);
    }
    return names.length === 0 || (parent !== undefined && this.#isNamed(parent));
  }

  /** Whether it was described once, and no longer is: it is removed, or restricted now. */
  isLost(number: number): boolean {
    return this.#known.size > 0 && !this.#known.has(number);
  }

  /** Else a sync that lacks its key would take a restricted category for gone. */
  checkNames(): void {
    const numbers = [...this.#known.keys()];
    const unknown = this.#selection.names.find(
      (name) => !numbers.some((number) => this.#isCalled(number, name)),
    );
    if (unknown === undefined) return;
    const slugs = this.all().map(({ id, slug }) => slug ?? id);
    throw new UsageError(
      `The forum shows no category "${unknown}". A restricted one needs DISCOURSE_API_KEY. It shows: ${slugs.join(', ')}.`,
    );
  }

  /** Its slug, made unique. Without one, its number. */
  idOf(number: number): string {
    const slug = this.#known.get(number)?.slug;
    const isFree = (id: string): boolean =>
      Object.values(this.ids).every((other) => foldKey(other) !== foldKey(id));
    const isPlain = slug !== undefined && /^(?![\d_-]+$)[\p{L}\p{M}\p{N}_-]{1,80}$/u.test(slug);
    return (this.ids[number] ??=
      (isPlain ? [slug, `${slug}-${number}`].find(isFree) : undefined) ?? String(number));
  }

  /** An item of `categories` in `site.yaml`. */
  settingsOf(number: number, say: SayImport): { id: string } {
    const {
      name,
      description_text: description,
      parent_category_id,
    } = this.#known.get(number) ?? {};
    const id = this.idOf(number);
    const hasNamesake = this.all().some((other) => other.name === name && other.id !== number);
    const parent = hasNamesake ? this.#known.get(parent_category_id ?? 0)?.name : undefined;
    const settings = {
      id,
      name: [parent, name ?? say('import.category', { id: number })].filter(Boolean).join(': '),
      description,
      aliases: id === String(number) ? undefined : [number],
    };
    return settings;
  }

  #isNamed(number: number): boolean {
    return this.#selection.names.some((name) => this.#isCalled(number, name));
  }

  #isCalled(number: number, typed: string): boolean {
    const { slug, name, parent_category_id } = this.#known.get(number) ?? {};
    const path = `${this.#known.get(parent_category_id ?? 0)?.slug ?? ''}/${slug ?? ''}`;
    const spellings = [String(number), slug, name, path, this.#selection.ids[number]];
    return spellings.some((each) => each !== undefined && foldKey(each) === foldKey(typed));
  }
}
