import type { Tag } from '../../model/tag.ts';
import type { ParsedFile } from '../documents/parsed-file.ts';
import { quote, suggest, type Report } from '../report.ts';
import type { TagMatter } from '../schemas/pages.ts';
import { compareText, foldName, tagName } from '../spelling.ts';
import { Claims } from './claims.ts';
import type { ModelContext } from './context.ts';
import { buildDocument } from './document.ts';

interface Described {
  readonly parsedFile: ParsedFile<TagMatter>;
  readonly synonyms: readonly string[];
}

function languageOf({ matter }: ParsedFile<TagMatter>): Tag['language'] {
  const name = matter.data.language?.toLowerCase().replace(/^lang-/, '');
  return name ? { name, ...matter.at('language') } : null;
}

/** The tags that have a file, joined by each further one that is asked for. */
export class TagRegister {
  readonly #described = new Map<string, Described>();
  readonly #names = new Map<string, string>();

  constructor(parsedFiles: readonly ParsedFile<TagMatter>[], report: Report) {
    const claims = new Claims('tag name', report);
    const named = parsedFiles
      .map(
        (parsedFile) =>
          [tagName(parsedFile.matter.data.name ?? parsedFile.name), parsedFile] as const,
      )
      .filter(([name, { matter }]) => claims.claim(name, () => matter.at('name')));
    for (const [name, parsedFile] of named) {
      const { matter } = parsedFile;
      const synonyms = (matter.data.synonyms ?? []).filter(
        (synonym, index) =>
          synonym !== name && claims.claim(synonym, () => matter.at('synonyms', index)),
      );
      this.#described.set(name, { parsedFile, synonyms });
      for (const spelling of [name, ...synonyms]) this.#names.set(foldName(spelling), name);
    }
  }

  /** The tags that are known so far, each by its own folded name and by those of its synonyms. */
  get names(): ReadonlyMap<string, string> {
    return this.#names;
  }

  /** The tag that a name in lower case stands for. */
  nameOf(typed: string): string {
    const key = foldName(typed);
    const name = this.#names.get(key) ?? typed;
    this.#names.set(key, name);
    return name;
  }

  /** All tags by name. Call it once every post has asked for its own. */
  build(context: ModelContext): Map<string, Tag> {
    const parents = this.#parents(context.report);
    const names = [...new Set(this.#names.values())].sort(compareText);
    const children = Map.groupBy(names, (name) => parents.get(name));
    return new Map(
      names.map((name) => {
        const { parsedFile, synonyms = [] } = this.#described.get(name) ?? {};
        const {
          excerpt = null,
          license = context.rules.license,
          source = null,
        } = parsedFile?.matter.data ?? {};
        const options = { heading: { title: name, tags: [] }, hasSource: source !== null };
        const history =
          parsedFile && (parsedFile.body || excerpt)
            ? buildDocument(parsedFile, context, options).document
            : null;
        const tag = {
          name,
          parent: parents.get(name) ?? null,
          children: children.get(name) ?? [],
          synonyms,
          excerpt,
          language: parsedFile ? languageOf(parsedFile) : null,
          license,
          source,
          wiki: parsedFile?.body ? history : null,
          history,
        };
        return [name, tag];
      }),
    );
  }

  /** Each tag's parent, less those that would close a cycle. */
  #parents(report: Report): Map<string, string> {
    const parents = new Map<string, string>();
    for (const [name, { parsedFile }] of this.#described) {
      const { matter } = parsedFile;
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
          .map((tag) => this.#described.get(tag)?.parsedFile.file)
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
