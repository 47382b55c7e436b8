import { blame, paragraphsOf, type BlamedParagraph } from '../../../history/blame.ts';
import { sourceHtml } from '../../../history/markup/spans-html.ts';
import { formatNumber } from '../../../model/numbers.ts';
import { fragmentOf, revisionAnchor } from '../../../model/shared-pages.ts';
import type { SayDiff } from '../diff-words.ts';
import { panelFrom } from './panel.ts';
import { readRevision, type PageRevision } from './revisions.ts';

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

/** The newest revisions, oldest first, as far back as none is hidden. */
function unbrokenRevisions(history: HTMLElement): PageRevision[] {
  const newest = history.querySelector<HTMLElement>('[data-revision]')?.dataset.revision;
  const revisions: PageRevision[] = [];
  for (
    let found = readRevision(history, Number(newest));
    found;
    found = readRevision(history, found.number - 1)
  ) {
    revisions.push(found);
  }
  return revisions.reverse();
}

/** Each paragraph of the current text, with the number of the revision that last changed it. */
function blamedParagraphs(history: HTMLElement): BlamedParagraph[] {
  const revisions = unbrokenRevisions(history);
  // A history of several pages comes with the result, since this page lacks the older texts.
  const origins = history.querySelector<HTMLElement>('[data-origins]')?.dataset.origins?.split(' ');
  if (origins) {
    const texts = paragraphsOf(revisions.at(-1)?.body ?? '');
    return texts.map((text, index) => ({ text, origin: Number(origins[index]) }));
  }
  return blame(revisions).map(({ text, origin }) => ({
    text,
    origin: revisions[origin]?.number ?? 0,
  }));
}

function rowFor(history: HTMLElement, number: number, say: SayDiff): HTMLElement {
  const followsHidden =
    number > 1 && !history.querySelector(`.history-compare option[value="${number - 1}"]`);
  const header = element('header', {});
  const anchor = revisionAnchor(number, history.dataset.answer);
  const link = element('a', {
    href: fragmentOf(anchor),
    textContent: `#${formatNumber(number, document.documentElement.lang)}`,
  });
  header.append(link, ` ${followsHidden ? say('history.orEarlier') : ''}`);
  const entry = document.getElementById(anchor);
  for (const part of entry?.querySelectorAll('.history-byline, .history-summary') ?? []) {
    header.append(part.cloneNode(true));
  }
  const row = element('div', { className: 'blame-row' });
  row.dataset.origin = String(number);
  row.append(header, element('div', { className: 'diff' }));
  return row;
}

/** The current text, with the revision and author that last changed each paragraph beside it. */
export function blamePanel(history: HTMLElement, say: SayDiff): HTMLElement {
  const panel = panelFrom('blame');
  let row: HTMLElement | undefined;
  for (const { text, origin } of blamedParagraphs(history)) {
    if (row?.dataset.origin !== String(origin)) {
      row = panel.appendChild(rowFor(history, origin, say));
    }
    row.lastElementChild?.append(
      element('div', { className: 'diff-same', innerHTML: sourceHtml(text) }),
    );
  }
  return panel;
}
