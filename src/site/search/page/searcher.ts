import { IndexUnavailable } from '../../../search/reading/source.ts';
import { withEngine } from '../engine.ts';
import type { AnyOutcome, ResultsView } from './results-view.ts';
import { resultsPerPage, type State } from './state.ts';
import type { Trail } from './trail.ts';

function search(base: string, { query, order, view, page }: State): Promise<AnyOutcome> {
  const options = { order, offset: (page - 1) * resultsPerPage, limit: resultsPerPage };
  return withEngine<AnyOutcome>(base, async (engine) =>
    (view ?? (await engine.viewFor(query))) === 'posts'
      ? engine.search(query, options)
      : engine.threads(query, options),
  );
}

/** Returns a function that searches and shows the outcome, unless it is called again meanwhile. */
export function searcher(base: string, view: ResultsView, trail: Trail): (state: State) => void {
  let latest = 0;

  function show(outcome: AnyOutcome, state: State): void {
    const lastPage = Math.max(1, Math.ceil(outcome.total / resultsPerPage));
    if (state.page <= lastPage) {
      view.showOutcome(outcome, state);
      return;
    }
    trail.correct({ ...state, page: lastPage });
    run(trail.state);
  }

  function showFailure(error: unknown, state: State): void {
    console.error(error);
    view.showFailure(() => {
      // Only a fresh page lets a browser try again for one of our own scripts.
      if (!(error instanceof IndexUnavailable) && navigator.onLine) location.reload();
      view.status.focus();
      run(state);
    });
  }

  function run(state: State): void {
    const request = ++latest;
    if (state.query.trim() === '') {
      view.showPrompt(state);
      return;
    }
    view.showWaiting();
    search(base, state).then(
      (outcome) => {
        if (request === latest) show(outcome, state);
      },
      (error: unknown) => {
        if (request === latest) showFailure(error, state);
      },
    );
  }

  return run;
}
