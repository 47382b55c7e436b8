import { type Files, questionStem } from '../entry.ts';
import { hashOf, type SyncRecord } from './record.ts';

/** What to do so that an entry's folder follows the origin, and none of the owner's work is lost. */
export interface Plan {
  /** Texts by name. Null removes a file. */
  readonly changes: Map<string, string | null>;
  /** Files that both the owner and the origin changed. */
  readonly conflicts: string[];
  /** The hashes to record. */
  readonly files: Record<string, string>;
}

/** Compares each file three ways: as last written, as on disk, and as the origin has it now. */
export function planChanges(
  wanted: Files,
  { files: written = {}, pending = {}, conflicts = [] }: Partial<SyncRecord>,
  hashOnDisk: (name: string) => string | undefined,
): Plan {
  const plan: Plan = { changes: new Map(), conflicts: [], files: {} };
  // Deleting a file in conflict is how the owner asks for the origin's.
  const ownerDeleted = (name: string): boolean =>
    name in written && !conflicts.includes(name) && !(name in pending) && !hashOnDisk(name);
  const lacksPost = (name: string): boolean =>
    [name, name.replace(/\.history\/.*/, '.md'), `${questionStem}.md`].some(ownerDeleted);

  /** Notes what is to be done with a file, and returns the hash to record for it. */
  function settle(name: string): string | undefined {
    const [text, before] = [wanted.get(name), written[name]];
    if (typeof text === 'symbol') return before;
    const [now, onDisk] = [text === undefined ? undefined : hashOf(text), hashOnDisk(name)];
    if (onDisk === now) return now;
    if (onDisk === undefined && lacksPost(name)) return before;
    if (onDisk === undefined || onDisk === before || pending[name]?.includes(onDisk)) {
      plan.changes.set(name, text ?? null);
      return now;
    }
    if (now !== before) plan.conflicts.push(name);
    return before;
  }

  for (const name of new Set([...wanted.keys(), ...Object.keys({ ...written, ...pending })])) {
    const hash = settle(name);
    if (hash !== undefined) plan.files[name] = hash;
  }
  return plan;
}
