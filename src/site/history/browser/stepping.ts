import type { SayDiff } from '../diff-words.ts';

const stepsByKey: Readonly<Record<string, number>> = { n: 1, j: 1, p: -1, k: -1 };

const marks = ':is([data-diff], [data-rendered-diff]) :is(del, ins, [data-move], [data-change])';
// A change is a line of the source or a block of the formatted text, however many marks it has.
const holders = '.diff-field, [data-diff="body"] > *, tr, li, .diff-block-moved, pre, p';

function changesOnPage(): HTMLElement[] {
  const found = new Set<HTMLElement>();
  for (const mark of document.querySelectorAll<HTMLElement>(marks)) {
    if (!mark.closest('[hidden], .formatting-fold:not([open])')) {
      found.add(mark.closest<HTMLElement>(holders) ?? mark);
    }
  }
  // What replaces a removed passage is part of the same change.
  const replacement = '.diff-removed + .diff-added, del.diff-block + ins.diff-block';
  return [...found].filter((change) => !change.matches(replacement));
}

function goTo(target: HTMLElement): void {
  const isTall = target.offsetHeight > innerHeight / 2;
  (isTall ? (target.querySelector('del, ins') ?? target) : target).scrollIntoView({
    block: isTall ? 'start' : 'center',
  });
  if (target.localName !== 'button') target.tabIndex = -1;
  target.focus({ preventScroll: true });
}

/** The index to go to: next to the current change while that is in sight, else by what is. */
function nextIndex(changes: readonly HTMLElement[], step: number, top: number): number {
  const current = changes.findIndex((change) => 'currentChange' in change.dataset);
  const box = changes[current]?.getBoundingClientRect();
  if (box && box.bottom > 0 && box.top < innerHeight) return current + step;
  const below = changes.findIndex((change) => change.getBoundingClientRect().top >= top);
  return (below < 0 ? changes.length : below) + Math.min(step, 0);
}

/** Works the buttons and keys that go to the previous and the next change. */
export function offerStepping(tools: Element, status: HTMLElement, say: SayDiff): void {
  function step(by: number): void {
    const changes = changesOnPage();
    const wanted = nextIndex(changes, by, tools.getBoundingClientRect().bottom);
    const index = Math.max(0, Math.min(changes.length - 1, wanted));
    const change = changes[index];
    if (!change) return;
    document.querySelector('[data-current-change]')?.removeAttribute('data-current-change');
    change.dataset.currentChange = '';
    status.textContent = say('history.position', { index: index + 1, count: changes.length });
    const button = tools.querySelector<HTMLElement>('[data-step]:focus');
    goTo(change);
    button?.focus({ preventScroll: true });
  }

  for (const button of tools.querySelectorAll<HTMLElement>('[data-step]')) {
    button.addEventListener('click', () => {
      step(Number(button.dataset.step));
    });
  }
  document.addEventListener('keydown', ({ key, target, ctrlKey, metaKey, altKey }) => {
    const isTyping = target instanceof Element && target.matches('input, select, textarea');
    const by = stepsByKey[key];
    if (by && !isTyping && !ctrlKey && !metaKey && !altKey) step(by);
  });
}

/** Makes the label at each end of a move lead to the other end. */
export function linkMoves(page: Element): void {
  page.addEventListener('click', ({ target }) => {
    if (!(target instanceof HTMLElement) || !target.dataset.move) return;
    const diff = target.closest('[data-diff], [data-rendered-diff]');
    const ends = diff?.querySelectorAll<HTMLElement>(`[data-move="${target.dataset.move}"]`) ?? [];
    const other = [...ends].find((end) => end !== target);
    if (other) goTo(other);
  });
}
