import { posix } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import type { ToolSetup } from './find-tool.ts';
import { below, upFrom, type Repository } from './repository.ts';

/** Lines of a `.gitignore`, and the folder that they count from. */
interface Patterns {
  readonly base: string;
  readonly lines: Ignore;
}

const neverRead = /(?:^|\/)(?:\.[^/]|(?:_drafts|node_modules)(?:\/|$))/i;

/** `{a,b}/**` is two lines to a glob, and would match nothing as a line of a `.gitignore`. */
function withoutBraces(line: string): string[] {
  const [, before, choices = '', after = ''] = /^(.*?)\{([^{}]*,[^{}]*)\}(.*)$/.exec(line) ?? [];
  if (before === undefined) return [line];
  return choices.split(',').flatMap((choice) => withoutBraces(before + choice.trim() + after));
}

function patterns(base: string, lines: readonly string[]): Patterns[] {
  return lines.length === 0
    ? []
    : [
        {
          base,
          lines: ignore({ allowRelativePaths: true }).add(lines.map((line) => line.normalize())),
        },
      ];
}

/** True or false where the patterns say so, and undefined where none matches. */
function verdict({ base, lines }: Patterns, path: string): boolean | undefined {
  const inner = below(base, path);
  if (!inner) return undefined;
  const { ignored, unignored } = lines.test(inner.normalize());
  return ignored || (unignored ? false : undefined);
}

/** Tells which paths are not for publishing, as seen from one folder of notes. */
export class Exclusions {
  readonly #repository: Repository;
  readonly #folder: string;
  readonly #stated: readonly Patterns[];
  readonly #expressions: readonly RegExp[];
  readonly #gitPatterns = new Map<string, Patterns[]>();

  constructor(
    repository: Repository,
    folder: string,
    exclude: readonly string[],
    setups: readonly ToolSetup[],
  ) {
    this.#repository = repository;
    this.#folder = folder;
    this.#expressions = setups.flatMap(
      ({ rules, config }) => rules.unpublishedExpressions?.(config) ?? [],
    );
    const lines = exclude.flatMap(withoutBraces).map((line) => line.replace(/^\.\//, '/'));
    // Owners write a pattern from the folder, or from the site's as they write `path`.
    const anchored = lines.filter((line) => /^[^/]+\/./.test(line));
    this.#stated = [
      ...patterns(folder, lines),
      ...(folder === repository.site ? [] : patterns(repository.site, anchored)),
      ...setups.flatMap(({ sources, unpublished }) =>
        sources.flatMap((source) =>
          this.#sparingFolder(source, unpublished.flatMap(withoutBraces)),
        ),
      ),
    ];
  }

  /** A folder's path ends with a slash. */
  has(path: string): boolean {
    if (neverRead.test(path) || this.#stated.some((each) => verdict(each, path))) return true;
    if (this.#expressions.some((each) => each.test(`/${path}`))) return true;
    for (const each of this.#gitPatternsFor(posix.dirname(path))) {
      const isIgnored = verdict(each, path);
      if (isIgnored !== undefined) return isIgnored;
    }
    return false;
  }

  /** The owner has named this folder, so patterns that would pass over all of it do not. */
  #sparingFolder(base: string, lines: readonly string[]): Patterns[] {
    const inner = below(base, this.#folder);
    const spared = inner ? upFrom(inner).slice(0, -1) : [];
    const exceptions = spared.map((path) => `!/${path.replace(/[*?[\]\\]/g, '\\$&')}/`);
    return lines.some(Boolean) ? patterns(base, [...lines, ...exceptions]) : [];
  }

  /** The nearest first, as git weighs them. */
  #gitPatternsFor(folder: string): Patterns[] {
    let found = this.#gitPatterns.get(folder);
    if (!found) {
      const [, parent] = upFrom(folder);
      const files = [posix.join(folder, '.gitignore'), ...(parent ? [] : ['.git/info/exclude'])];
      const own = files.flatMap((file) =>
        this.#sparingFolder(folder, this.#repository.text(file).split('\n')),
      );
      found = [...own, ...(parent ? this.#gitPatternsFor(parent) : [])];
      this.#gitPatterns.set(folder, found);
    }
    return found;
  }
}
