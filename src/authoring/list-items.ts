import { YAMLException } from 'js-yaml';
import { commentsIn, outlineOf } from '../loader/yaml/outline.ts';
import { yamlInline, yamlText } from './file-text.ts';

/** The source as far as `end`, with blanks for its comments, and without those at its end. */
function contentBefore(source: string, end: number): string {
  return commentsIn(source)
    .reduce(
      (rest, { start, text }) =>
        rest.slice(0, start) + ' '.repeat(text.length) + rest.slice(start + text.length),
      source,
    )
    .slice(0, end)
    .trimEnd();
}

function append(source: string, key: string, items: readonly object[]): string | null {
  const [root] = outlineOf(source);
  const pairs = root?.kind === 'mapping' ? root.pairs : [];
  const index = pairs.findIndex(([name]) => name.kind === 'text' && name.text === key);
  const list = pairs[index]?.[1];
  if (list?.kind !== 'list') return null;
  const next = pairs[index + 1]?.[0];
  const before = contentBefore(source, next ? source.lastIndexOf('\n', next.start) : Infinity);
  const insert = (at: number, text: string): string =>
    source.slice(0, at) + text + source.slice(at);

  if (list.isInline) {
    const last = before.slice(0, before.lastIndexOf(']')).trimEnd();
    return insert(last.length, (/[[,]$/.test(last) ? '' : ', ') + items.map(yamlInline).join(', '));
  }
  const indent = ' '.repeat(list.start - source.lastIndexOf('\n', list.start) - 1);
  const lines = yamlText(items).trimEnd().replace(/^/gm, indent);
  return insert(`${source}\n`.indexOf('\n', before.length), `\n${lines}`);
}

/**
 * Adds to the list under an outermost key, and leaves every other character of the YAML as it is.
 * Null where there is no such list, or no YAML.
 */
export function withListItems(
  source: string,
  key: string,
  items: readonly object[],
): string | null {
  try {
    const text = append(source, key, items);
    // A layout that was not foreseen must not leave a broken file.
    if (text !== null) outlineOf(text);
    return text;
  } catch (error) {
    if (error instanceof YAMLException) return null;
    throw error;
  }
}
