import type { Blockquote, Paragraph, PhrasingContent, Root } from 'mdast';
import { nodesOfType } from '../syntax-nodes.ts';
import { markdownWords, type SayMarkdown } from '../words.ts';

const marker = /^\[!([\p{L}\w-]+)(?:\|[^\]]*)?\]([-+]?)[ \t]*/u;

/** The kinds that GitHub has too. Without a title, they are labelled in the site's language. */
const alert = /^(?:note|tip|important|warning|caution)$/;

const tones: readonly (readonly [className: string, kinds: RegExp])[] = [
  ['is-success', /^(?:tip|hint|success|check|done)$/],
  ['is-warning', /^(?:warning|attention|question|help|faq)$/],
  ['is-danger', /^(?:caution|danger|error|failure|fail|missing|bug)$/],
];

/** Takes the first line out of a paragraph. */
function takeLine({ children }: Paragraph): PhrasingContent[] {
  const end = children.findIndex(
    (node) => node.type === 'break' || (node.type === 'text' && node.value.includes('\n')),
  );
  const line = children.splice(0, end === -1 ? children.length : end);
  const [last] = children;
  if (last?.type !== 'text') children.shift();
  else {
    const lineEnd = last.value.indexOf('\n');
    line.push({ type: 'text', value: last.value.slice(0, lineEnd) });
    last.value = last.value.slice(lineEnd + 1);
  }
  return line.filter((node) => node.type !== 'text' || node.value !== '');
}

/** What stands for a missing title. A kind that the author made up is its own name. */
function nameOf(kind: string, say: SayMarkdown): string {
  const key = alert.test(kind) ? `markdown.${kind}` : `markdown.callout.${kind}`;
  if (Object.hasOwn(markdownWords, key)) return say(key as keyof typeof markdownWords);
  return kind.replace(/^./u, (letter) => letter.toUpperCase());
}

function toNotice(quote: Blockquote, say: SayMarkdown): void {
  const [first, ...rest] = quote.children;
  const opening = first?.type === 'paragraph' ? first.children[0] : undefined;
  if (first?.type !== 'paragraph' || opening?.type !== 'text') return;
  const [typed, name = '', fold] = marker.exec(opening.value) ?? [];
  if (typed === undefined) return;
  const kind = name.toLowerCase();
  const isAlone = opening.value === typed && first.children.length === 1;
  if (alert.test(kind) && !fold && (isAlone || opening.value[typed.length] === '\n')) return;

  opening.value = opening.value.slice(typed.length);
  const title = takeLine(first);
  if (title.length === 0) title.push({ type: 'text', value: nameOf(kind, say) });
  const body = first.children.length > 0 ? [first, ...rest] : rest;
  const tone = tones.filter(([, kinds]) => kinds.test(kind)).map(([className]) => className);
  quote.data = { hName: 'section', hProperties: { className: ['notice', ...tone] } };
  if (!fold) {
    quote.children = [
      { type: 'paragraph', children: [{ type: 'strong', children: title }] },
      ...body,
    ];
    return;
  }
  const summary: Paragraph = { type: 'paragraph', children: title, data: { hName: 'summary' } };
  const data = { hName: 'details', hProperties: { open: fold === '+' } };
  quote.children = [{ type: 'blockquote', children: [summary, ...body], data }];
}

/** Turns each `> [!kind] Title` into a notice; with `-` or `+` after the kind, one that folds. */
export function turnCalloutsIntoNotices(tree: Root, say: SayMarkdown): void {
  for (const quote of nodesOfType(tree, 'blockquote')) toNotice(quote, say);
}
