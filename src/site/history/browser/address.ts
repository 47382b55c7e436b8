/**
 * What the page's address asks for above a timeline: `?from=1&to=3`, or `?blame`. On a page that a
 * thread's posts share, `answer` tells whose.
 */
export type Request = { readonly answer: string | null } & (
  | { readonly panel: 'comparison'; readonly from: number; readonly to: number }
  | { readonly panel: 'blame' | null }
);

export function requested(): Request {
  const query = new URLSearchParams(location.search);
  const answer = query.get('answer');
  if (query.has('blame')) return { answer, panel: 'blame' };
  if (!query.has('from') && !query.has('to')) return { answer, panel: null };
  const [from, to] = [Number(query.get('from')), Number(query.get('to'))];
  return { answer, panel: 'comparison', from, to };
}

/** The history that the address asks about. */
export function requestedHistory(histories: readonly HTMLElement[]): HTMLElement | undefined {
  const { answer } = requested();
  return (
    histories.find(({ dataset }) => dataset.answer === answer) ??
    histories.find(({ dataset }) => dataset.answer === undefined)
  );
}

/** Keeps the address and the forms in step, and calls `onChange` when the request is another. */
export function followAddress(histories: readonly HTMLElement[], onChange: () => void): void {
  let shown = JSON.stringify(requested());
  function fillForm(): void {
    const query = new URLSearchParams(location.search);
    const form = requestedHistory(histories)?.querySelector('.history-compare');
    for (const select of form?.querySelectorAll('select') ?? []) {
      const option = [...select.options].find(({ value }) => value === query.get(select.name));
      if (option) option.selected = true;
    }
  }
  function update(): void {
    shown = JSON.stringify(requested());
    fillForm();
    onChange();
  }
  function go(request: string, answer?: string): void {
    const view = new URLSearchParams(location.search).get('view');
    const query = [
      request,
      answer && `answer=${encodeURIComponent(answer)}`,
      view && `view=${encodeURIComponent(view)}`,
    ]
      .filter(Boolean)
      .join('&');
    const search = query && `?${query}`;
    if (search !== location.search) history.pushState(null, '', location.pathname + search);
    update();
  }

  for (const each of histories) {
    const form = each.querySelector<HTMLFormElement>('.history-compare');
    form?.addEventListener('submit', (event) => {
      event.preventDefault();
      const pair = [...form.querySelectorAll('select')].map(
        ({ name, value }) => `${name}=${value}`,
      );
      go(
        event.submitter?.matches('[name="blame"]') ? 'blame' : pair.join('&'),
        each.dataset.answer,
      );
    });
    each.addEventListener('click', ({ target }) => {
      if (!(target instanceof Element) || !target.matches('[data-close]')) return;
      go('');
      form?.querySelector('button')?.focus();
    });
  }
  // A link to a revision changes only the fragment, and leaves the panel as it is.
  addEventListener('popstate', () => {
    if (JSON.stringify(requested()) !== shown) update();
  });
  fillForm();
}
