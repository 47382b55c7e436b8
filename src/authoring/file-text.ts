import { COLLECTION_STYLE, CORE_SCHEMA, dump, visit, type Document } from 'js-yaml';
import { withUnicodeEscapes } from '../model/printable.ts';

const plain = { schema: CORE_SCHEMA, skipInvalid: true, noRefs: true, lineWidth: -1 };

/** Keys whose values people write on one line. */
const inline = new Set(['tags', 'votes', 'originals']);

function compact(documents: Document[]): void {
  visit(documents, (node) => {
    if (node.kind !== 'mapping') return;
    for (const { key, value } of node.items) {
      if (key.kind !== 'scalar' || !inline.has(key.value)) continue;
      if (value.kind === 'mapping' || value.kind === 'sequence') {
        value.style = COLLECTION_STYLE.FLOW;
      }
    }
  });
}

/** YAML as a person would type it. Keys whose value is `undefined` are left out. */
export function yamlText(value: object): string {
  return dump(value, { ...plain, transform: compact });
}

/** A value on one line, in brackets or braces. */
export function yamlInline(value: object): string {
  return dump(value, { ...plain, flowLevel: 0 }).trimEnd();
}

/** A post's file. The front matter is always there, so a body that opens with `---` stays a body. */
export function markdownFile(frontMatter: object, body: string): string {
  return `---\n${yamlText(frontMatter)}---\n\n${body}${body === '' ? '' : '\n'}`;
}

/** One key with its mapping, on one line. `ascii` escapes what a legacy encoding may lack. */
export function yamlLine(key: string, value: object, { ascii }: { ascii: boolean }): string {
  const style = { flowLevel: 0, flowBracketPadding: true, quoteStyle: 'double' } as const;
  const line = `${key}: ${dump(value, { ...plain, ...style, forceQuotes: ascii }).trimEnd()}`;
  return ascii ? withUnicodeEscapes(line, /[^ -~]/g) : line;
}
