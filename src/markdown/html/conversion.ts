import type { Element, Root as HtmlRoot } from 'hast';
import type { Code, List, ListItem, Literal, Root, Table, TableRow } from 'mdast';
import { defaultHandlers, type Options, type State, toHast } from 'mdast-util-to-hast';
import { nodesOfType } from '../syntax-nodes.ts';
import { element, text } from './nodes.ts';

/** What `toHast` is given in place of a whole tree. */
interface Start extends Root {
  readonly whole?: Root;
}

function formula(className: string, { value, position }: Literal): Element {
  return { ...element('code', { className: [className] }, [text(value)]), position };
}

function code(state: State, node: Code): Element {
  const pre = defaultHandlers.code(state, node);
  const [inner] = pre.children;
  if (node.meta && inner?.type === 'element') inner.properties.dataMeta = node.meta;
  return pre;
}

/** No `<input>` passes the allowlist, so a task is a class until it has. */
function listItem(state: State, node: ListItem, list: List): Element {
  const item = defaultHandlers.listItem(
    state,
    { ...node, checked: null },
    { ...list, children: [] },
  );
  if (typeof node.checked === 'boolean') {
    item.properties.className = node.checked ? ['task', 'is-done'] : ['task'];
  }
  return item;
}

function tableRow(state: State, node: TableRow, table: Table): Element {
  return defaultHandlers.tableRow(state, node, { ...table, children: table.children.slice(0, 1) });
}

// The default handlers of items and rows search all their siblings, which takes quadratic time.
// Ours hand them a parent without siblings.
const options = {
  allowDangerousHtml: true,
  clobberPrefix: '',
  footnoteBackContent: () => [],
  handlers: {
    root: (state: State, node: Start) => defaultHandlers.root(state, node.whole ?? node),
    code,
    listItem,
    tableRow,
    inlineMath: (_: State, node: Literal) => formula('math-inline', node),
    math: (_: State, node: Literal) => formula('math-display', node),
  },
} as Options;

/** What later steps need of the Markdown becomes ordinary attributes, to cross the allowlist. */
export function convert(tree: Root): HtmlRoot {
  for (const list of nodesOfType(tree, 'list')) {
    list.spread ||= list.children.some((item) => item.spread ?? item.children.length > 1);
  }
  // `toHast` first searches its tree for definitions, which takes twice as long as converting it.
  // So it is given only those, and a handler that converts the whole.
  const definitions = [
    ...nodesOfType(tree, 'definition'),
    ...nodesOfType(tree, 'footnoteDefinition'),
  ];
  const start: Start = { type: 'root', children: definitions, whole: tree };
  const converted = toHast(start, options) as HtmlRoot;
  // The heading over footnotes is text that the author did not write.
  const last = converted.children.at(-1);
  if (last?.type === 'element' && last.properties.dataFootnotes) last.children.shift();
  return converted;
}
