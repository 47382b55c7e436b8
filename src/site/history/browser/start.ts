import { speaker, type Wording } from '../../../model/words.ts';
import { diffWords } from '../diff-words.ts';
import { followAddress, requested } from './address.ts';
import { firstPage, followFragments } from './pages.ts';
import { offerSources } from './revisions.ts';
import { linkMoves, offerStepping } from './stepping.ts';
import { offerViews } from './view-choice.ts';

type Drawing = typeof import('./drawing.ts');

/** Brings the tools of a history page to life. The diff engine loads only once it is needed. */
export function startHistory(): void {
  const page = document.querySelector('.history');
  const form = page?.querySelector<HTMLFormElement>('.history-compare');
  const tools = page?.querySelector<HTMLElement>('.history-tools');
  const status = tools?.querySelector('output');
  if (!page || !form || !tools || !status) return;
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
    const blamePage = request.panel === 'blame' ? firstPage() : null;
    if (blamePage !== null) {
      location.replace(blamePage + location.search);
      return;
    }
    let next: HTMLElement | null = null;
    if (request.panel === 'blame') next = blamePanel(say);
    if (request.panel === 'comparison') next = await comparisonPanel(request.from, request.to, say);
    // The reader may have asked for something else while another page was loading.
    if (JSON.stringify(request) !== JSON.stringify(requested())) return;
    panel?.remove();
    panel = next;
    if (panel) tools.after(panel);
    panel?.focus({ preventScroll: true });
  };

  followFragments();
  const chosenView = offerViews(tools, () => void draw());
  followAddress(page, form, () => void draw(showPanel));
  offerStepping(tools, status, say);
  offerSources(page);
  linkMoves(page);

  if (requested().panel !== null || chosenView() !== 'inline') {
    // Redrawing changes heights, which would push the revision that was linked to out of sight.
    void draw(showPanel).then(() => document.querySelector('.revision:target')?.scrollIntoView());
  }
}
