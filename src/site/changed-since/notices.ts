import type { PostRevisions } from './post-revisions.ts';
import { isRecording, readings, record, setRecording, type Reading } from './reading-record.ts';

const postsOnPage = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>('[data-post]')];

function revisionsOf({ dataset }: HTMLElement): PostRevisions | null {
  return dataset.revisions ? (JSON.parse(dataset.revisions) as PostRevisions) : null;
}

function recordPage(): void {
  record(
    postsOnPage().map((post): Reading => [
      post.dataset.post ?? '',
      revisionsOf(post)?.current ?? 1,
    ]),
  );
}

/** A revision that has been hidden since cannot be compared, so the history must do. */
function comparisonUrl({ historyUrl, current, hidden }: PostRevisions, read: number): string {
  if (hidden.includes(read)) return historyUrl;
  const query = `?from=${read}&to=${current}`;
  // On a compact site, an answer's history is a part of its thread's.
  const [page = '', answer] = historyUrl.split('#answer-');
  return page + query + (answer === undefined ? '' : `&answer=${answer}#answer-${answer}`);
}

/** Marks the posts that were edited since this browser last showed them. */
export function markChangedPosts(): void {
  const template = document.querySelector<HTMLTemplateElement>('template[data-changed-notice]');
  const setting = document.querySelector<HTMLInputElement>('.changed-setting input');
  if (!template || !setting) return;

  function choose(on: boolean): void {
    setRecording(on);
    recordPage();
    for (const notice of document.querySelectorAll('[data-changed-since]')) notice.remove();
  }
  setting.checked = isRecording();
  setting.addEventListener('change', () => {
    choose(setting.checked);
  });

  const read = readings();
  for (const post of postsOnPage()) {
    const [revisions, seen] = [revisionsOf(post), read.get(post.dataset.post ?? '')];
    if (!revisions || !seen || seen >= revisions.edited) continue;
    const notice = template.content.cloneNode(true) as DocumentFragment;
    notice.querySelector('a')?.setAttribute('href', comparisonUrl(revisions, seen));
    notice.querySelector('button')?.addEventListener('click', () => {
      setting.click();
      post.tabIndex = -1;
      post.focus({ preventScroll: true });
    });
    post.querySelector('[data-post-body]')?.before(notice);
  }
  recordPage();
}
