import { base, recall, remember } from './storage.ts';

const storageKey = `seen:${base}`;

export function markRead(keys: readonly string[]): void {
  remember(storageKey, keys.join());
  setBadge(0);
}

/** Which of the site's latest posts and edits this reader has not seen. On a first visit, none. */
export function unreadOf(keys: readonly string[]): string[] {
  const seen = recall(storageKey)?.split(',');
  if (!seen) markRead(keys);
  return seen ? keys.filter((key) => !seen.includes(key)) : [];
}

function setBadge(count: number): void {
  const link = document.querySelector<HTMLElement>('.news-link');
  if (count > 0) {
    link?.setAttribute('data-unread', count.toLocaleString(document.documentElement.lang));
  } else link?.removeAttribute('data-unread');
}

export async function showUnreadCount(): Promise<void> {
  try {
    const response = await fetch(`${base}new/keys.json`, { priority: 'low' });
    if (response.ok) setBadge(unreadOf((await response.json()) as string[]).length);
  } catch {
    // Offline, the link has no count and still works.
  }
}
