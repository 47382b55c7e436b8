import { inlineHtml, sideBySideHtml } from '../../../history/markup/rows-html.ts';
import { renderedDiff } from '../../../history/rendered/rendered-diff.ts';
import { sourceDiff } from '../../../history/source/source-diff.ts';
import { diffLabels, type SayDiff } from '../diff-words.ts';
import type { View } from '../views.ts';
import { loadRevision } from './pages.ts';
import type { PageRevision } from './revisions.ts';

// So long may drawing go on before the page gets to answer its reader.
const sliceMilliseconds = 40;

function notice(text: string): HTMLElement {
  return Object.assign(document.createElement('p'), {
    className: 'history-notice',
    textContent: text,
  });
}

/** The marked body, or a notice that says why the source stays in view. */
function formattedChange(before: PageRevision, after: PageRevision, say: SayDiff): HTMLElement {
  if (!before.rendered || !after.rendered) return notice(say('history.notRendered'));
  const marked = renderedDiff(before.rendered, after.rendered, diffLabels(say));
  if (!marked) return notice(say('history.looksTheSame'));
  const holder = document.createElement('div');
  holder.dataset.renderedDiff = '';
  holder.append(marked);
  return holder;
}

/** Redraws the body's diff in a section that compares two revisions. */
async function drawSection(section: HTMLElement, chosen: () => View, say: SayDiff): Promise<void> {
  const diff = section.querySelector<HTMLElement>('[data-diff="body"]:not([data-whole] *)');
  const isDrawn = (): boolean => (section.dataset.drawn ?? 'inline') === chosen();
  const history = section.closest<HTMLElement>('.history');
  if (!diff || !history || isDrawn()) return;
  const { revision, from = Number(revision) - 1, to = revision } = section.dataset;
  const [before, after] = await Promise.all(
    [from, to].map((end) => loadRevision(history, Number(end))),
  );
  if (!before || !after || isDrawn()) return;

  const view = chosen();
  section.dataset.drawn = view;
  section.querySelector('[data-for-view]')?.remove();
  const html = view === 'side-by-side' ? sideBySideHtml : inlineHtml;
  diff.innerHTML = html(sourceDiff(before.body, after.body).rows, diffLabels(say));
  diff.hidden = false;
  const language = history.querySelector('.diff[lang]')?.getAttribute('lang');
  if (language) diff.lang = language;
  if (view === 'rendered' && before.body !== after.body) {
    const formatted = formattedChange(before, after, say);
    formatted.dataset.forView = '';
    if (language && 'renderedDiff' in formatted.dataset) formatted.lang = language;
    diff.before(formatted);
    diff.hidden = 'renderedDiff' in formatted.dataset;
  }
}

/** Draws every diff of the page in the view that `chosen` gives, even if that changes meanwhile. */
export async function drawAll(chosen: () => View, say: SayDiff): Promise<void> {
  let pause = performance.now() + sliceMilliseconds;
  for (const section of document.querySelectorAll<HTMLElement>('.revision')) {
    await drawSection(section, chosen, say);
    if (performance.now() < pause) continue;
    await new Promise((resume) => setTimeout(resume));
    pause = performance.now() + sliceMilliseconds;
  }
}
