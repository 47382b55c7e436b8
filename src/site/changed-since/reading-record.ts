import { base, recall, remember } from '../scripts/storage.ts';

/** The id of a post, and the number of the revision that was read. */
export type Reading = readonly [id: string, revision: number];

const storageKey = `read:${base}`;
const switchedOff = 'off';
const mostCharacters = 50_000;

export function isRecording(): boolean {
  return recall(storageKey) !== switchedOff;
}

/** Either way, all that was recorded is forgotten. */
export function setRecording(on: boolean): void {
  remember(storageKey, on ? '[]' : switchedOff);
}

/** The latest first. */
export function readings(): Map<string, number> {
  try {
    return new Map(JSON.parse(recall(storageKey) ?? '[]') as Reading[]);
  } catch {
    return new Map();
  }
}

/** Past the limit, the posts that were read longest ago are dropped. */
export function record(latest: readonly Reading[]): void {
  if (!isRecording()) return;
  const ids = new Set(latest.map(([id]) => id));
  const all = [...latest, ...[...readings()].filter(([id]) => !ids.has(id))];
  let characters = 1;
  const kept = all.filter(
    (one) => (characters += JSON.stringify(one).length + 1) <= mostCharacters,
  );
  remember(storageKey, JSON.stringify(kept));
}
