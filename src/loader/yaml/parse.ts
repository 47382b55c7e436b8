import {
  defineScalarTag,
  FAILSAFE_SCHEMA,
  loadAll,
  mergeTag,
  NOT_RESOLVED,
  realMapTag,
  YAMLException,
} from 'js-yaml';
import { limits } from '../limits.ts';
import { lineAt } from '../text/decode.ts';

/** YAML's null. It remembers its spelling, since `null` is also a fine tag or title. */
export class Null {
  readonly typed: string;

  constructor(typed: string) {
    this.typed = typed;
  }

  toString(): string {
    return this.typed;
  }
}

const nullTag = defineScalarTag('tag:yaml.org,2002:null', {
  implicit: true,
  implicitFirstChars: ['', '~', 'n', 'N'],
  resolve: (source) => (/^(?:~|null|Null|NULL)?$/.test(source) ? new Null(source) : NOT_RESOLVED),
  identify: () => false,
});

// Every other scalar stays the text that was typed, so `007`, `1.10` and `No` survive until a
// schema says what they are. Mappings are Maps, where `__proto__` is a key like any other.
const schema = FAILSAFE_SCHEMA.withTags(nullTag, mergeTag, realMapTag);

export type ParsedYaml =
  { readonly value: unknown } | { readonly fault: string; readonly line: number };

const waysOut: readonly (readonly [RegExp, string])[] = [
  [/duplicate/, 'Keep one of the two.'],
  [/\btab/, 'Indent with spaces.'],
  [/maxDepth|nesting/, `Nest at most ${limits.yamlDepth} deep.`],
  [/printable/, 'Remove the control character.'],
  [/escape|hexadecimal/, 'Use single quotes around text with a backslash.'],
  [/./, 'Check the indentation, close each quote and bracket, and put text with ":" in quotes.'],
];

// Left by a merge, or by copying from a web page. YAML's own reason for failing does not help.
const pasted: readonly (readonly [RegExp, string])[] = [
  [/^<{7}(?: |$)/m, 'A merge conflict starts here. Keep one side, and remove the marks.'],
  [/^[ -]*(?:[\w-]+:)?\u00a0/m, 'This line has a no-break space. Type an ordinary space there.'],
  [/^```/m, 'This line is a Markdown code fence. Remove it, and the one that closes it.'],
];

/** Parses to strings, `Null`s, arrays and Maps. A key given twice is a fault, unless the last wins. */
export function parseYaml(source: string, { lastKeyWins = false } = {}): ParsedYaml {
  try {
    const documents = loadAll(source, { schema, maxDepth: limits.yamlDepth, json: lastKeyWins });
    const [value = new Map(), another] = documents.filter((each) => !(each instanceof Null));
    if (another !== undefined) {
      const line = lineAt(source, source.lastIndexOf('\n---') + 1);
      return { fault: 'A second YAML document starts here. Remove the "---".', line };
    }
    if (source.includes('&') && isLargerThan(value, source.length * 2 + limits.aliasCharacters)) {
      const line = lineAt(source, source.search(/(?<=[\s[,])\*\S/));
      return { fault: 'The aliases here expand to too much text. Write the values out.', line };
    }
    return { value };
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    for (const [pattern, fault] of pasted) {
      const offset = source.search(pattern);
      if (offset !== -1) return { fault, line: lineAt(source, offset) };
    }
    const wayOut = waysOut.find(([cause]) => cause.test(error.reason))?.[1] ?? '';
    const line = lineAt(source.trimEnd(), error.mark?.position ?? 0);
    return { fault: `This is not valid YAML: ${error.reason}. ${wayOut}`, line };
  }
}

/** Measures a value with its aliases written out, but gives up at `budget`: they may form a loop. */
function isLargerThan(value: unknown, budget: number): boolean {
  const pending = [value];
  let size = 0;
  while (pending.length > 0 && size <= budget) {
    const next = pending.pop();
    if (typeof next === 'string') size += next.length;
    else if (Array.isArray(next) || next instanceof Map) {
      for (const part of next) {
        pending.push(part);
        size++;
      }
    }
  }
  return size > budget;
}
