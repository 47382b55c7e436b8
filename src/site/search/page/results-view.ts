import type { Outcome, ThreadOutcome } from '../../../search/engine.ts';
import type { Notice } from '../../../search/matching/notices.ts';
import type { View } from '../../../search/matching/orders.ts';
import { element, find } from '../elements.ts';
import { postItem, type Setting, threadItem } from './result-item.ts';
import { resultsPerPage, urlOf, type State } from './state.ts';

export type AnyOutcome = Outcome | ThreadOutcome;

/** The part of the page that shows how a search went. Links within the page carry `data-visit`. */
export class ResultsView {
  readonly status: HTMLElement;
  readonly list: HTMLElement;
  readonly #notices: HTMLElement;
  readonly #failure: HTMLElement;
  readonly #pages: HTMLElement;
  readonly #views: NodeListOf<HTMLAnchorElement>;
  readonly #setting: Setting;

  constructor(root: HTMLElement, setting: Setting) {
    this.status = find(root, '.search-status', HTMLElement);
    this.list = find(root, '.search-results', HTMLElement);
    this.#notices = find(root, '.search-notices', HTMLElement);
    this.#failure = find(root, '.search-failure', HTMLElement);
    this.#pages = find(root, '.search-pages', HTMLElement);
    this.#views = root.querySelectorAll('a[data-view]');
    this.#setting = setting;
  }

  showPrompt(state: State): void {
    this.#showViews(state.view ?? 'threads', state);
    this.#reset(this.#setting.say('search.prompt'));
  }

  showWaiting(): void {
    this.status.textContent = this.#setting.say('search.searching');
    this.list.ariaBusy = 'true';
  }

  showFailure(retry: () => void): void {
    const { say } = this.#setting;
    const button = element('button', { type: 'button', class: 'button' }, say('search.retry'));
    button.addEventListener('click', retry);
    this.#reset('');
    this.#failure.append(element('p', {}, say('search.failed'), ' ', button));
  }

  showOutcome(outcome: AnyOutcome, state: State): void {
    const { total, notices } = outcome;
    const setting = this.#setting;
    if ('threads' in outcome) {
      const count = outcome.atMost ? 'search.countAtMost' : 'search.count';
      this.#reset(setting.say(count, { count: total }));
      this.list.append(...outcome.threads.map((thread) => threadItem(thread, setting)));
    } else {
      this.#reset(setting.say('search.count', { count: total }));
      this.list.append(...outcome.results.map((result) => postItem(result, setting)));
    }
    this.#showViews('threads' in outcome ? 'threads' : 'posts', state);
    this.#notices.append(...notices.map((notice) => this.#notice(notice, state)));
    this.#showPages(Math.ceil(total / resultsPerPage), state);
  }

  #reset(status: string): void {
    this.status.textContent = status;
    this.list.ariaBusy = null;
    this.#pages.hidden = true;
    for (const part of [this.list, this.#notices, this.#failure]) part.replaceChildren();
  }

  #notice({ text, offer }: Notice, state: State): HTMLElement {
    if (!offer) return element('p', {}, text);
    const [before = '', after = ''] = this.#setting.say(offer.sentence).split('{query}');
    const link = linkTo({ ...state, query: offer.query, page: 1 }, offer.label);
    return element('p', {}, `${text} ${before}`, link, after);
  }

  #showViews(current: View, state: State): void {
    for (const link of this.#views) {
      link.href = urlOf({ ...state, view: link.dataset.view as View, page: 1 });
      link.ariaCurrent = link.dataset.view === current ? 'true' : null;
    }
  }

  #showPages(pages: number, state: State): void {
    const { say } = this.#setting;
    const step = (page: number, label: string, rel: string): HTMLElement | string =>
      page < 1 || page > pages ? '' : linkTo({ ...state, page }, label, { rel, class: 'button' });
    this.#pages.hidden = pages < 2;
    this.#pages.replaceChildren(
      step(state.page - 1, say('search.previous'), 'prev'),
      element('span', {}, say('search.page', { page: state.page, pages })),
      step(state.page + 1, say('search.next'), 'next'),
    );
  }
}

function linkTo(state: State, label: string, attributes: Record<string, string> = {}): HTMLElement {
  return element('a', { href: urlOf(state), 'data-visit': '', ...attributes }, label);
}
