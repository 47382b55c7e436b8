import { fields } from '../../../history/version.ts';
import { changesBetween } from '../data/changes.ts';
import type { SayDiff } from '../diff-words.ts';
import { loadRevision } from './pages.ts';
import { panelFrom } from './panel.ts';

/** The inline diff of any two visible revisions, or the reason why there is none. */
export async function comparisonPanel(
  history: HTMLElement,
  { from, to }: { readonly from: number; readonly to: number },
  say: SayDiff,
): Promise<HTMLElement> {
  const panel = panelFrom('comparison');
  const write = (selector: string, text: string): void =>
    panel.querySelector(selector)?.replaceChildren(text);
  const [before, after] = await Promise.all(
    [from, to].map((number) => loadRevision(history, number)),
  );
  if (!before || !after) {
    write('.history-notice', say('history.badPair'));
    for (const part of panel.querySelectorAll('.diff-field, .diff')) part.remove();
    return panel;
  }

  const changes = changesBetween(before, after, say);
  Object.assign(panel.dataset, { from, to });
  write('h2', say('history.compared', { from, to }));
  write('[data-added]', changes.wordsAdded);
  write('[data-removed]', changes.wordsRemoved);
  if (!changes.byLine) panel.querySelector('.history-notice')?.remove();
  for (const name of [...fields, 'body'] as const) {
    const [part, html] = [panel.querySelector(`[data-diff="${name}"]`), changes[`${name}Html`]];
    if (html === null) part?.parentElement?.remove();
    else if (part) part.innerHTML = html;
  }
  return panel;
}
