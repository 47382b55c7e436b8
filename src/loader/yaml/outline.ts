import { COLLECTION_STYLE, EVENT_ID, getScalarValue, parseEvents, YAMLException } from 'js-yaml';

/** A value as it was written: aliases are not followed, and a key may come twice. */
export type YamlNode = { readonly start: number } & (
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'alias' }
  | { readonly kind: 'list'; readonly isInline: boolean; readonly items: readonly YamlNode[] }
  | { readonly kind: 'mapping'; readonly pairs: readonly (readonly [YamlNode, YamlNode])[] }
);

/** The root of each document, with offsets into the source. Throws `YAMLException`. */
export function outlineOf(source: string): YamlNode[] {
  const events = parseEvents(source, {}).values();

  function children(): YamlNode[] {
    const nodes: YamlNode[] = [];
    for (const event of events) {
      if (event.type === EVENT_ID.POP) break;
      if (event.type === EVENT_ID.DOCUMENT) nodes.push(...children());
      else if (event.type === EVENT_ID.ALIAS) {
        nodes.push({ kind: 'alias', start: event.anchorStart });
      } else if (event.type === EVENT_ID.SCALAR) {
        const start = Math.max(event.valueStart, 0);
        nodes.push({ kind: 'text', start, text: getScalarValue(source, event) });
      } else if (event.type === EVENT_ID.SEQUENCE) {
        const isInline = event.style === COLLECTION_STYLE.FLOW;
        nodes.push({ kind: 'list', start: event.start, isInline, items: children() });
      } else {
        const parts = children();
        const pairs = parts.flatMap((value, index) => {
          const key = parts[index - 1];
          return key && index % 2 === 1 ? [[key, value] as const] : [];
        });
        nodes.push({ kind: 'mapping', start: event.start, pairs });
      }
    }
    return nodes;
  }

  return children();
}

function textSpansOf(source: string): [start: number, end: number][] {
  try {
    return parseEvents(source, {}).flatMap((event) =>
      event.type === EVENT_ID.SCALAR ? [[event.valueStart, event.valueEnd]] : [],
    );
  } catch (error) {
    if (error instanceof YAMLException) return [];
    throw error;
  }
}

/** Where the source is not YAML, all that looks like a comment counts as one. */
export function commentsIn(source: string): { start: number; text: string }[] {
  const spans = textSpansOf(source);
  const comments = [];
  const mark = /(?<!\S)#.*/g;
  for (let found; (found = mark.exec(source));) {
    const { index } = found;
    const within = spans.find(([start, end]) => start <= index && index < end);
    if (within) mark.lastIndex = within[1];
    else comments.push({ start: index, text: found[0] });
  }
  return comments;
}
