import { recall, remember } from '../../scripts/storage.ts';
import { views, type View } from '../views.ts';

const storageKey = 'diff-view';

function viewNamed(name: string | null | undefined): View | undefined {
  return views.find((view) => view === name);
}

/** Works the buttons that choose a view. Returns a function that tells the present choice. */
export function offerViews(tools: Element, onChoice: () => void): () => View {
  const buttons = tools.querySelectorAll<HTMLElement>('[data-view]');
  // A link decides for this visit, and leaves the reader's own choice as it is.
  const linked = viewNamed(new URLSearchParams(location.search).get('view'));
  let chosen = linked ?? viewNamed(recall(storageKey)) ?? 'inline';
  function writeToAddress(): void {
    const address = new URL(location.href);
    address.searchParams.set('view', chosen);
    history.replaceState(null, '', address.href.replace('?blame=&', '?blame&'));
  }
  function showChoice(): void {
    for (const button of buttons) button.ariaPressed = String(button.dataset.view === chosen);
  }
  for (const button of buttons) {
    button.addEventListener('click', () => {
      chosen = viewNamed(button.dataset.view) ?? chosen;
      remember(storageKey, chosen);
      showChoice();
      writeToAddress();
      onChoice();
    });
  }
  showChoice();
  if (!linked && chosen !== 'inline') writeToAddress();
  return () => chosen;
}
