/** What the page's address asks for above the timeline: `?from=1&to=3`, or `?blame`. */
export type Request =
  | { readonly panel: 'comparison'; readonly from: number; readonly to: number }
  | { readonly panel: 'blame' | null };

export function requested(): Request {
  const query = new URLSearchParams(location.search);
  if (query.has('blame')) return { panel: 'blame' };
  if (!query.has('from') && !query.has('to')) return { panel: null };
  return { panel: 'comparison', from: Number(query.get('from')), to: Number(query.get('to')) };
}

/** Keeps the address and the form in step, and calls `onChange` when the request is another. */
export function followAddress(page: Element, form: HTMLFormElement, onChange: () => void): void {
  let shown = JSON.stringify(requested());
  function fillForm(): void {
    const query = new URLSearchParams(location.search);
    for (const select of form.querySelectorAll('select')) {
      const option = [...select.options].find(({ value }) => value === query.get(select.name));
      if (option) option.selected = true;
    }
  }
  function update(): void {
    shown = JSON.stringify(requested());
    fillForm();
    onChange();
  }
  function go(request: string): void {
    const view = new URLSearchParams(location.search).get('view');
    const query = [request, view && `view=${encodeURIComponent(view)}`].filter(Boolean).join('&');
    const search = query && `?${query}`;
    if (search !== location.search) history.pushState(null, '', location.pathname + search);
    update();
  }

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const pair = [...form.querySelectorAll('select')].map(({ name, value }) => `${name}=${value}`);
    go(event.submitter?.matches('[name="blame"]') ? 'blame' : pair.join('&'));
  });
  page.addEventListener('click', ({ target }) => {
    if (!(target instanceof Element) || !target.matches('[data-close]')) return;
    go('');
    form.querySelector('button')?.focus();
  });
  // A link to a revision changes only the fragment, and leaves the panel as it is.
  addEventListener('popstate', () => {
    if (JSON.stringify(requested()) !== shown) update();
  });
  fillForm();
}
