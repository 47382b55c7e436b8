import type { Element } from 'hast';
import type { SayMarkdown } from '../words.ts';
import { addHeadingLink } from './anchors.ts';
import { element, hasClass, replace, text } from './nodes.ts';

function makeScrollable(table: Element, say: SayMarkdown): void {
  const properties = { role: 'group', ariaLabel: say('markdown.table'), tabIndex: 0 };
  // It scrolls from the side on which the table starts.
  const { dir, dataInferred } = table.properties;
  replace(
    table,
    element('div', { className: ['table-scroll'], ...properties, dir, dataInferred }, [
      { ...table },
    ]),
  );
}

function addCheckbox(task: Element, say: SayMarkdown): void {
  const checked = hasClass(task, 'is-done');
  const ariaLabel = say(checked ? 'markdown.taskDone' : 'markdown.taskOpen');
  const first = task.children.find((child) => child.type !== 'text' || child.value.trim() !== '');
  const line = first?.type === 'element' && first.tagName === 'p' ? first : task;
  line.children.unshift(element('input', { type: 'checkbox', disabled: true, checked, ariaLabel }));
}

/** Puts code into its frame, with a button that copies it, under the name of its file. */
export function frameCode(pre: Element, title: string | null, say: SayMarkdown): void {
  const button = element('button', {
    type: 'button',
    className: ['copy-code', 'needs-js'],
    ariaLabel: say('markdown.copy'),
    dataCopied: say('markdown.copied'),
    dataFailed: say('markdown.copyFailed'),
  });
  const heading = title ? [element('div', { className: ['code-title'] }, [text(title)])] : [];
  replace(pre, element('div', { className: ['code-block'] }, [...heading, { ...pre }, button]));
}

/** Adds what a reader operates an element by. Labels are attributes, so the post gains no text. */
export function addControls(node: Element, say: SayMarkdown): void {
  if (node.tagName === 'table') makeScrollable(node, say);
  else if (node.tagName === 'li' && hasClass(node, 'task')) addCheckbox(node, say);
  else if (node.tagName === 'a' && hasClass(node, 'data-footnote-backref')) {
    node.properties.className = ['footnote-back'];
    node.properties.ariaLabel = say('markdown.backToReference');
  } else addHeadingLink(node, say);
}
