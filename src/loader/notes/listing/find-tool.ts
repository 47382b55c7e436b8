import { posix } from 'node:path';
import type { Tool } from '../../../model/note.ts';
import { parsers } from '../matter/parse.ts';
import { tools } from '../tools/index.ts';
import type { ToolRules } from '../tools/rules.ts';
import { below, upFrom, type Repository } from './repository.ts';

/** A tool, as one repository has set it up. */
export interface ToolSetup {
  readonly tool: Exclude<Tool, 'plain'>;
  readonly rules: ToolRules;
  /** The folder that holds its settings. */
  readonly home: string;
  readonly config: unknown;
  readonly sources: readonly string[];
  /** What it does not publish, as lines of a `.gitignore` in each source. */
  readonly unpublished: readonly string[];
}

function readConfig(path: string, repository: Repository): unknown {
  const format = /\.(toml|json)$|\.ya?ml$/.exec(path);
  if (!format) return undefined;
  // MkDocs' settings may name Python objects and variables by tags that only it knows.
  const text = repository.text(path).replace(/(?<=[:-] +)!(?:!python\S*|ENV|relative)/g, '');
  const parsed = parsers[(format[1] ?? 'yaml') as keyof typeof parsers](text);
  return 'value' in parsed ? parsed.value : undefined;
}

/** The tools whose settings lie in this very folder. */
export function toolsAt(home: string, repository: Repository): ToolSetup[] {
  return (Object.entries(tools) as [ToolSetup['tool'], ToolRules][]).flatMap(([tool, rules]) => {
    for (const marker of rules.markers) {
      if (!repository.has(posix.join(home, marker))) continue;
      const config = readConfig(posix.join(home, marker), repository);
      if (rules.isConfig?.(config, marker) === false) continue;
      const sources = rules
        .sources(config)
        .flatMap((source) => repository.real(posix.join(home, source)) ?? []);
      const read = (file: string): unknown => readConfig(posix.join(home, file), repository);
      const unpublished = rules.unpublished?.(config, read) ?? [];
      return { tool, rules, home, config, sources, unpublished };
    }
    return [];
  });
}

/** The tools that publish from a folder or have their settings there, the nearest first. */
export function toolsAround(folder: string, repository: Repository): ToolSetup[] {
  return upFrom(folder)
    .flatMap((home) => toolsAt(home, repository))
    .filter(
      ({ home, sources }) =>
        sources.some((source) => below(source, folder) !== null) ||
        (home === folder && sources.length > 0),
    );
}
