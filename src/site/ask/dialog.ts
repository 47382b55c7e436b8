import { fileNameFor } from '../../model/file-name.ts';
import { find } from '../search/elements.ts';
import { showSimilarThreads } from '../search/similar/show.ts';
import { typingPause } from '../search/similar/thread-links.ts';
import { type AskTarget, askUrls } from './ask-urls.ts';

const target = JSON.parse(find(document, '.ask', HTMLElement).dataset.target ?? '') as AskTarget;
const { content } = find(document, '.ask-template', HTMLTemplateElement);
const dialog = document.body.appendChild(find(content, 'dialog', HTMLDialogElement));
const input = find(dialog, 'input', HTMLInputElement);
const links = [...dialog.querySelectorAll<HTMLAnchorElement>('.forge-buttons a')];

async function update(): Promise<void> {
  const { value } = input;
  const urls = askUrls(target, value.trim(), fileNameFor(value));
  for (const [index, link] of links.entries()) link.href = urls[index] ?? link.href;
  await typingPause();
  if (value === input.value) await showSimilarThreads(value, { incomplete: true });
}

input.addEventListener('input', () => void update());
input.addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || event.isComposing) return;
  // A second Enter goes on, so that the threads are seen first.
  event.preventDefault();
  links[0]?.focus();
});

/** Shows threads like the title being typed, before the reader goes on to the forge. */
export function openDialog(): void {
  dialog.showModal();
}
