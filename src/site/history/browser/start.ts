import { speaker, type Wording } from '../../../model/words.ts';
import { diffWords } from '../diff-words.ts';
import { followAddress, requested, requestedHistory } from './address.ts';
import { firstPage, followFragments } from './pages.ts';
import { offerSources } from './revisions.ts';
import { linkMoves, offerStepping } from './stepping.ts';
import { offerViews } from './view-choice.ts';

type Drawing = typeof import('./drawing.ts');

/** Brings the tools of a history page to life. The diff engine loads only once it is needed. */
export function startHistory(): void {
  const histories = [...document.querySelectorAll<HTMLElement>('.history')];
  const tools = document.querySelector<HTMLElement>('.history-tools');
  const status = tools?.querySelector('output');
  if (!tools || !status) return;
  const say = speaker(diffWords, JSON.parse(tools.dataset.wording ?? '') as Wording);

  const draw = async (prepare?: (drawing: Drawing) => Promise<void>): Promise<void> => {
    try {
      const drawing = await import('./drawing.ts');
      status.textContent = '';
      await prepare?.(drawing);
      await drawing.drawAll(chosenView, say);
    } catch {
      status.dataset.failed = '';
      status.textContent = say('history.loadFailed');
    }
  };

  let panel: HTMLElement | null = null;
  const showPanel = async ({ blamePanel, comparisonPanel }: Drawing): Promise<void> => {
    const request = requested();
    const history = requestedHistory(histories);
    const blamePage = history && request.panel === 'blame' ? firstPage(history) : null;
    if (blamePage !== null) {
      location.replace(blamePage + location.search);
      return;
    }
    let next: HTMLElement | null = null;
    if (history && request.panel === 'blame') next = blamePanel(history, say);
    if (history && request.panel === 'comparison') {
      next = await comparisonPanel(history, request, say);
    }
    // The reader may have asked for something else while another page was loading.
    if (JSON.stringify(request) !== JSON.stringify(requested())) return;
    panel?.remove();
    panel = next;
    if (panel) history?.querySelector('.timeline')?.before(panel);
    panel?.focus({ preventScroll: true });
  };

  for (const history of histories) {
    followFragments(history);
    offerSources(history);
    linkMoves(history);
  }
  const chosenView = offerViews(tools, () => void draw());
  followAddress(histories, () => void draw(showPanel));
  offerStepping(tools, status, say);

  if (requested().panel !== null || chosenView() !== 'inline') {
    // Redrawing changes heights, which would push the revision that was linked to out of sight.
    void draw(showPanel).then(() => {
      const linked = document.querySelector(':is(.revision, .history):target');
      const isFarDown = panel !== null && requested().answer !== null;
      (linked ?? (isFarDown ? requestedHistory(histories) : null))?.scrollIntoView();
    });
  }
}
