import type { Html, Root } from 'mdast';
import { withLatinTerms } from '../model/latin-terms.ts';
import type { Post } from '../model/post.ts';
import { withoutCjkLineEnds } from './cjk/line-ends.ts';
import { Findings } from './findings.ts';
import { phrasingTags } from './html/allowlist.ts';
import { markOptions } from './html/inline-code.ts';
import { elementsIn, text } from './html/nodes.ts';
import { toSafeTree } from './html/safe-tree.ts';
import { serialize } from './html/serialize.ts';
import { asLimitError } from './limits.ts';
import { rewriteLinks } from './links/rewrite.ts';
import type { Resolve } from './links/target.ts';
import type { Definition } from './math/definitions.ts';
import type { MacrosFor, Typeset } from './math/index.ts';
import type { Reader } from './reader.ts';
import type { RenderedComment } from './rendered.ts';
import { nodesOfType } from './syntax-nodes.ts';

interface CommentContext {
  readonly reader: Reader;
  readonly resolve: Resolve;
  readonly typeset: Typeset | null;
  readonly macrosFor: MacrosFor;
}

// Most comments have none of these, and need no parser.
const markup = /[*_`[<&\\~$]|:\/\/|www\.|\S@/i;

function isPhrasingTag({ value }: Html): boolean {
  return phrasingTags.includes(/^<\/?(\w+)[\s/>]/.exec(value)?.[1]?.toLowerCase() ?? '');
}

/** Shows any tag but the likes of `<kbd>` as typed, and an image as a link to it. */
function keepWithinLine(tree: Root): Root {
  for (const node of nodesOfType(tree, 'html')) {
    if (!isPhrasingTag(node)) Object.assign(node, { type: 'text' });
  }
  for (const image of nodesOfType(tree, 'image')) {
    Object.assign(image, {
      type: 'link',
      children: [{ type: 'text', value: image.alt || image.url }],
    });
  }
  return tree;
}

function renderMarkup(
  tree: Root,
  context: CommentContext,
  macros: readonly Definition[],
): RenderedComment {
  const elements = elementsIn(toSafeTree(keepWithinLine(tree)));
  for (const { properties } of elements) {
    delete properties.id;
    delete properties.name;
    delete properties.dataMeta;
  }
  // A comment has no files of its own to publish.
  const resolve: Resolve = (reference) => {
    const target = context.resolve(reference);
    return target.kind === 'file' ? { kind: 'nowhere' } : target;
  };
  const findings = new Findings();
  rewriteLinks(elements, { resolve, findings, scope: '', names: new Map() });
  context.typeset?.(elements, findings, macros);
  markOptions(elements);
  return {
    html: withLatinTerms(serialize(elements[0]?.children ?? [])),
    linkedPosts: [...findings.linkedPosts],
  };
}

/** One line of Markdown as phrasing content: emphasis, code, links and math. */
export function renderComment(typed: string, post: Post, context: CommentContext): RenderedComment {
  const markdown = typed.includes('\n') ? withoutCjkLineEnds(typed) : typed;
  try {
    if (markup.test(markdown)) {
      const macros = context.macrosFor(markdown, post.thread, post);
      return renderMarkup(context.reader.comment(markdown, post), context, macros);
    }
  } catch (error) {
    asLimitError(error);
  }
  return { html: withLatinTerms(serialize(text(markdown.trim()))), linkedPosts: [] };
}
