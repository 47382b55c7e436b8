import { Routes } from '../../../model/routes.ts';
import { speaker } from '../../../model/words.ts';
import type { Order } from '../../../search/matching/orders.ts';
import { searchWords } from '../../../search/words.ts';
import type { SearchProps } from '../data.ts';
import { find } from '../elements.ts';
import { connectArrowKeys } from './arrow-keys.ts';
import { connectFilters } from './filter-panel.ts';
import { ResultsView } from './results-view.ts';
import { searcher } from './searcher.ts';
import { stateOf, type State } from './state.ts';
import { Trail } from './trail.ts';

/** In milliseconds: the pause in typing after which the search starts. */
const typingPause = 200;

const root = find(document, '.search-page', HTMLElement);
const form = find(root, '.search-box', HTMLFormElement);
const box = find(form, 'input', HTMLInputElement);
const orderButtons = root.querySelectorAll<HTMLElement>('[data-order]');
const { base, wording } = JSON.parse(root.dataset.props ?? '') as SearchProps;
const pageTitle = document.title;

const view = new ResultsView(root, {
  routes: new Routes(base),
  say: speaker(searchWords, wording),
  language: wording.language,
});
const trail = new Trail(render);
const search = searcher(base, view, trail);
const showFilters = connectFilters(root, box, (query) => {
  visit({ ...typed(), query });
});
let pause: ReturnType<typeof setTimeout> | undefined;

function typed(): State {
  return { ...trail.state, query: box.value, page: 1 };
}

function render(state: State): void {
  clearTimeout(pause);
  if (box.value !== state.query) box.value = state.query;
  document.title = state.query.trim() ? `${state.query} – ${pageTitle}` : pageTitle;
  for (const button of orderButtons) {
    button.ariaPressed = String(button.dataset.order === state.order);
  }
  showFilters(state.query);
  search(state);
}

function visit(state: State): void {
  trail.visit(state);
  render(state);
}

box.addEventListener('input', () => {
  clearTimeout(pause);
  pause = setTimeout(() => {
    trail.draft(typed());
    render(trail.state);
  }, typingPause);
});

form.addEventListener('submit', (event) => {
  event.preventDefault();
  trail.confirm(typed());
  render(trail.state);
});

for (const button of orderButtons) {
  button.addEventListener('click', () => {
    visit({ ...typed(), order: button.dataset.order as Order });
  });
}

root.addEventListener('click', (event) => {
  const link = event.target instanceof Element ? event.target.closest('[data-visit]') : null;
  const elsewhere = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
  if (!(link instanceof HTMLAnchorElement) || elsewhere) return;
  event.preventDefault();
  visit(stateOf(link.search));
  // The link is about to go, and the next results start at the top.
  view.status.focus();
});

connectArrowKeys(box, view.list);
// The reader may have started typing before this script arrived.
if (trail.state.query === '' && box.value !== '') trail.draft(typed());
render(trail.state);
