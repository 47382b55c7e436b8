import type { Element, ElementContent, Root } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import { defaultHandlers, type Handle, toMdast } from 'hast-util-to-mdast';
import { toText } from 'hast-util-to-text';
import type { Html, Literal, Root as MarkdownRoot } from 'mdast';
import remarkGfm from 'remark-gfm';
import remarkStringify, { type Options } from 'remark-stringify';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { classesOf, elementsIn } from '../../markdown/html/nodes.ts';

/** The element whose `markdown` property the converter must not escape or rejoin. */
export const verbatimTag = 'responsa-verbatim';

/** In a block of HTML a formula is text, which is found again when the post is rendered. */
function asHtml(_: unknown, block: Element): Html {
  for (const node of elementsIn(block)) {
    const { markdown } = node.properties;
    if (node.tagName === verbatimTag) Object.assign(node, { type: 'raw', value: markdown });
  }
  // A blank line would end the block.
  const html = toHtml(block, { allowDangerousHtml: true });
  return { type: 'html', value: html.replace(/\n(?=[ \t]*\n)/g, '&#10;') };
}

/** Between inline tags Markdown still applies, so what is there must be escaped like other text. */
const betweenTags: Handle = (state, element) => [
  { type: 'html', value: `<${element.tagName}>` },
  ...state.all(element),
  { type: 'html', value: `</${element.tagName}>` },
];

/** What Markdown has no syntax for stays HTML. */
const handlers: Record<string, Handle> = {
  kbd: betweenTags,
  sub: betweenTags,
  sup: betweenTags,
  dl: asHtml,
  blockquote: (state, quote) =>
    (classesOf(quote).includes('spoiler') ? asHtml : defaultHandlers.blockquote)(state, quote),
  [verbatimTag]: (_, { properties }) => ({
    type: 'inlineMath',
    value: String(properties.markdown),
  }),
};

const style: Options = {
  bullet: '-',
  rule: '-',
  handlers: { inlineMath: ({ value }: Literal) => value },
};

const base = unified().use(remarkGfm);
const converters = {
  plain: base().use(remarkStringify, style),
  math: base().use(remarkStringify, {
    ...style,
    unsafe: [{ character: '$', inConstruct: 'phrasing' }],
  }),
};

/** A block's language is named as `lang-js`, on the `<pre>` or on its `<code>`. */
function markLanguages(tree: Root): void {
  visit(tree, { type: 'element', tagName: 'pre' }, (pre) => {
    const code: ElementContent | undefined = pre.children[0];
    if (code?.type !== 'element') return;
    const language = [pre, code].flatMap(classesOf).find((name) => /^lang-(?!auto$)/.test(name));
    if (language) code.properties.className = [language.replace('lang-', 'language-')];
  });
}

/** Markdown's own break, a backslash, shows as one unless text follows it on the next line. */
function keepBreaks(tree: MarkdownRoot): void {
  visit(tree, 'break', (node, index = 0, parent) => {
    const next = parent?.children[index + 1];
    if (!next || next.type === 'html' || next.type === 'inlineMath') {
      Object.assign(node, { type: 'html', value: '<br>' });
    }
  });
}

export interface HtmlConversion {
  /** Whether a dollar sign must be escaped. */
  readonly hasMath: boolean;
  /** Turns what is peculiar to the source into ordinary HTML, or into `verbatimTag`. */
  readonly prepare: (tree: Root) => void;
}

/** Markdown for a post of which the source has only the HTML. */
export function markdownFromHtml(html: string, { hasMath, prepare }: HtmlConversion): string {
  try {
    const tree = fromHtml(html, { fragment: true });
    markLanguages(tree);
    prepare(tree);
    const converter = hasMath ? converters.math : converters.plain;
    const markdown = toMdast(tree, { handlers, document: true }) as MarkdownRoot;
    keepBreaks(markdown);
    return converter.stringify(markdown);
  } catch (error) {
    // Nested too deeply for the converter's stack. HTML is Markdown too, so nothing is lost.
    if (error instanceof RangeError) return html;
    throw error;
  }
}

export function textFromHtml(html: string): string {
  return toText(fromHtml(html, { fragment: true }));
}
