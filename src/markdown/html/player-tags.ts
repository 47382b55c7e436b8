import type { Html } from 'mdast';

const playerTag = /<(\/?)(video|audio)(?=[\s/>])(?:"[^"<]*"|'[^'<]*'|[^"'<>])*>/gi;

/** Closes a `<video …/>`, and one that has no end tag: either would hide the rest of its post. */
export function closePlayerTags(nodes: readonly Html[]): void {
  const isEndTag = nodes.flatMap(({ value }) =>
    Array.from(value.matchAll(playerTag), ([, slash]) => slash === '/'),
  );
  if (isEndTag.length === 0) return;
  let next = 0;
  for (const node of nodes) {
    node.value = node.value.replace(playerTag, (tag, slash: string, name: string) =>
      isEndTag[++next] || slash ? tag : `${tag}</${name}>`,
    );
  }
}
