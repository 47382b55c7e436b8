import type { Side } from '../../../history/text/spans.ts';
import type { Version } from '../../../history/version.ts';

/** A visible revision, as read back from the page. */
export interface PageRevision extends Version {
  readonly number: number;
  readonly formatting: boolean;
  /** The formatted body. */
  readonly rendered: Element | null;
}

const otherSide = { old: 'ins, [data-side="new"]', new: 'del, [data-side="old"]' };

/** The source that a diff's markup holds for one side. This spares the page another copy. */
function sourceIn(diff: Element, side: Side): string {
  const copy = diff.cloneNode(true) as Element;
  for (const part of copy.querySelectorAll(`${otherSide[side]}, button, summary`)) part.remove();
  return copy.textContent;
}

/** `null` for a revision that is hidden or is not on the page. */
export function readRevision(history: ParentNode, number: number): PageRevision | null {
  const section = history.querySelector<HTMLElement>(`[data-revision="${number}"]`);
  // The diff comes first. A revision without one has its source written out.
  const source = section?.querySelector('.diff');
  if (!section || !source) return null;
  return {
    number,
    formatting: 'formatting' in section.dataset,
    title: section.dataset.title ?? '',
    excerpt: section.dataset.excerpt ?? '',
    category: section.dataset.category ?? '',
    tags: JSON.parse(section.dataset.tags ?? '[]') as string[],
    body: sourceIn(source, 'new'),
    rendered: section.querySelector('[data-whole="rendered"] [data-post-body]'),
  };
}

/** Fills a revision's source when it is first opened. */
export function offerSources(history: Element): void {
  history.addEventListener(
    'toggle',
    ({ target }) => {
      if (!(target instanceof HTMLElement) || target.dataset.whole !== 'source') return;
      const holder = target.querySelector('.diff:empty');
      const revision = target.closest<HTMLElement>('[data-revision]')?.dataset.revision;
      if (!holder) return;
      const text = readRevision(history, Number(revision))?.body ?? '';
      holder.append(
        Object.assign(document.createElement('div'), { className: 'diff-same', textContent: text }),
      );
    },
    { capture: true },
  );
}
