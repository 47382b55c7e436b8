import type { Tag } from '../../model/tag.ts';
import type { Manuscript } from '../documents/manuscript.ts';
import { quote, suggest, type Report } from '../report.ts';
import type { TagMatter } from '../schemas/pages.ts';
import { compareText, foldName, tagName } from '../spelling.ts';
import { Claims } from './claims.ts';
import type { Context } from './context.ts';
import { buildDocument } from './document.ts';

interface Described {
  readonly manuscript: Manuscript<TagMatter>;
  readonly synonyms: readonly string[];
}

function languageOf({ matter }: Manuscript<TagMatter>): Tag['language'] {
  const name = matter.data.language?.toLowerCase().replace(/^lang-/, '');
  return name ? { name, ...matter.at('language') } : null;
}

/** The tags that have a file, joined by each further one that is asked for. */
export class TagRegister {
  readonly #described = new Map<string, Described>();
  /** A tag's name, by its own folded name and by those of its synonyms. */
  readonly #names = new Map<string, string>();

  constructor(manuscripts: readonly Manuscript<TagMatter>[], report: Report) {
    const claims = new Claims('tag name', report);
    const named = manuscripts
      .map(
        (manuscript) =>
          [tagName(manuscript.matter.data.name ?? manuscript.name), manuscript] as const,
      )
      .filter(([name, { matter }]) => claims.claim(name, () => matter.at('name')));
    for (const [name, manuscript] of named) {
      const { matter } = manuscript;
      const synonyms = (matter.data.synonyms ?? []).filter(
        (synonym, index) =>
          synonym !== name && claims.claim(synonym, () => matter.at('synonyms', index)),
      );
      this.#described.set(name, { manuscript, synonyms });
      for (const spelling of [name, ...synonyms]) this.#names.set(foldName(spelling), name);
    }
  }

  /** The tag that a name in lower case stands for. */
  nameOf(typed: string): string {
    const key = foldName(typed);
    const name = this.#names.get(key) ?? typed;
    this.#names.set(key, name);
    return name;
  }

  /** All tags by name. Call it once every post has asked for its own. */
  build(context: Context): Map<string, Tag> {
    const parents = this.#parents(context.report);
    const names = [...new Set(this.#names.values())].sort(compareText);
    const children = Map.groupBy(names, (name) => parents.get(name));
    return new Map(
      names.map((name) => {
        const { manuscript, synonyms = [] } = this.#described.get(name) ?? {};
        const {
          excerpt = null,
          license = context.rules.license,
          source = null,
        } = manuscript?.matter.data ?? {};
        const options = { heading: { title: name, tags: [] }, hasSource: source !== null };
        const history =
          manuscript && (manuscript.body || excerpt)
            ? buildDocument(manuscript, context, options).document
            : null;
        const tag = {
          name,
          parent: parents.get(name) ?? null,
          children: children.get(name) ?? [],
          synonyms,
          excerpt,
          language: manuscript ? languageOf(manuscript) : null,
          license,
          source,
          wiki: manuscript?.body ? history : null,
          history,
        };
        return [name, tag];
      }),
    );
  }

  /** Each tag's parent, less those that would close a cycle. */
  #parents(report: Report): Map<string, string> {
    const parents = new Map<string, string>();
    for (const [name, { manuscript }] of this.#described) {
      const { matter } = manuscript;
      if (matter.data.parent === undefined) continue;
      const typed = tagName(matter.data.parent);
      if (!this.#names.has(foldName(typed))) {
        const wayOut = suggest(typed, this.#names.values(), 'Give it a file in content/tags.');
        report.warn(
          matter.at('parent'),
          `The parent ${quote(typed)} has no file and no post. ${wayOut}`,
        );
      }
      const parent = this.nameOf(typed);
      const line = [parent];
      for (let above = parents.get(parent); above; above = parents.get(above)) line.push(above);
      if (line.at(-1) !== name) parents.set(name, parent);
      else {
        const cycle = [name, ...line]
          .map((tag) => this.#described.get(tag)?.manuscript.file)
          .join(' → ');
        report.error(
          matter.at('parent'),
          `The parents of tags form a cycle: ${cycle}. Remove one.`,
        );
      }
    }
    return parents;
  }
}
