import { parse, TomlDate, TomlError } from 'smol-toml';
import { foldKey } from '../../spelling.ts';
import { readHashtags } from '../../yaml/hashtags.ts';
import { Null, parseYaml, type ParsedYaml } from '../../yaml/parse.ts';
import { quoteProse } from '../../yaml/prose.ts';

/** Gives TOML's values the form that YAML's have: text, arrays and Maps. */
function asYamlValue(value: unknown): unknown {
  if (value instanceof TomlDate) return value.toISOString();
  if (Array.isArray(value)) return value.map(asYamlValue);
  if (typeof value !== 'object' || value === null) return String(value);
  return new Map(Object.entries(value).map(([key, each]) => [key, asYamlValue(each)]));
}

function parseToml(source: string): ParsedYaml {
  try {
    return { value: asYamlValue(parse(source, { integersAsBigInt: 'asNeeded' })) };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = /^(?:Invalid TOML document: )?(.*)/.exec(error.message)?.[1] ?? '';
    const wayOut = 'Write each key as key = "value", and close each quote and bracket.';
    return { fault: `This is not valid TOML: ${reason}. ${wayOut}`, line: error.line };
  }
}

export const parsers = {
  yaml: (source) =>
    parseYaml(quoteProse(readHashtags(source).source).source, { lastKeyWins: true }),
  toml: parseToml,
  // JSON is YAML, once no tab indents it.
  json: (source) => {
    const parsed = parseYaml(source.replaceAll('\t', ' ').replaceAll('\n', '\n '));
    if ('value' in parsed) return parsed;
    return { ...parsed, fault: 'This is not valid JSON. Check its commas, quotes and brackets.' };
  },
} satisfies Record<string, (source: string) => ParsedYaml>;

/** The value at a dotted path, whatever the case and spelling of its keys; undefined for a blank. */
export function valueAt(root: unknown, path: string): unknown {
  let value = root;
  for (const key of path.split('.')) {
    if (!(value instanceof Map)) return undefined;
    const map: Map<unknown, unknown> = value;
    value =
      map.get(key) ?? [...map].find(([typed]) => foldKey(String(typed)) === foldKey(key))?.[1];
  }
  return value instanceof Null || value === '' ? undefined : value;
}

/** The texts of one value or a list. A mapping stands for its name, as authors and tags may. */
export function textsOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(textsOf);
  if (value instanceof Map) return textsOf(valueAt(value, 'name') ?? valueAt(value, 'label'));
  return typeof value === 'string' && value.trim() !== '' ? [value.toWellFormed().trim()] : [];
}
