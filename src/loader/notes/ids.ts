import { hash } from 'node:crypto';
import { isPublished } from '../documents/parsed-file.ts';
import type { ParsedThread } from '../documents/parsed-thread.ts';
import type { GitPasts } from '../git/facts.ts';
import { quote, type Report } from '../report.ts';
import { compareText, foldName } from '../spelling.ts';

/** The id that a file asks for. */
export interface IdClaim {
  readonly file: string;
  readonly id: string;
  /** Only a note has this, and only a note gives way. */
  readonly note?: { readonly idFromPath: string; readonly age: string };
}

/** The id that a note gets in place of its own, and the file that keeps that one. */
export interface OtherId {
  readonly id: string;
  /** Null for a page of the site itself. */
  readonly owner: string | null;
}

function idOf({ opener }: ParsedThread): string {
  return opener.matter.data.id ?? opener.name;
}

export function idClaimsOf(thread: ParsedThread, pastOf: GitPasts): IdClaim[] {
  const { opener, answers } = thread;
  const own = { file: opener.file, id: idOf(thread) };
  if (opener.inFolder) {
    const age = [pastOf(opener)?.first.date ?? 'new', opener.current.created ?? 'new'].join();
    return [{ ...own, note: { idFromPath: opener.inFolder.idFromPath, age } }];
  }
  if (!isPublished(opener)) return [];
  return [
    own,
    ...answers.map(({ file, matter, name }) => ({
      file,
      id: matter.data.id ?? `${own.id}-${name}`,
    })),
  ];
}

/**
 * For the file of each note whose id is taken another, made from its own path. The oldest file keeps
 * an id, so that adding one changes no address.
 */
export function otherIds(claims: readonly IdClaim[]): Map<string, OtherId> {
  const owners = new Map<string, string | null>([['search', null]]);
  for (const { file, id, note } of claims) if (!note) owners.set(foldName(id), file);
  const others = new Map<string, OtherId>();
  const notes = claims.filter(({ note }) => note);
  for (const [id, rivals] of Map.groupBy(notes, (claim) => foldName(claim.id))) {
    rivals.sort((a, b) => compareText(a.note?.age ?? '', b.note?.age ?? ''));
    const owner = owners.has(id) ? owners.get(id) : rivals.shift()?.file;
    for (const { file, note } of rivals) {
      const ending = hash('sha256', file.normalize()).slice(0, 6);
      others.set(file, { id: `${note?.idFromPath ?? ''}-${ending}`, owner: owner ?? null });
    }
  }
  return others;
}

export function withOtherId(
  thread: ParsedThread,
  other: OtherId | undefined,
  report: Report,
): ParsedThread {
  if (!other) return thread;
  const { id, owner } = other;
  const { matter } = thread.opener;
  if (owner !== null) {
    const cause = `The id ${quote(idOf(thread))} is also that of ${quote(owner)}`;
    report.warn(
      matter.at('id'),
      `${cause}, so this is published as ${quote(id)}. Give it its own id.`,
    );
  }
  const renamed = { data: { ...matter.data, id }, at: matter.at.bind(matter) };
  return { ...thread, opener: { ...thread.opener, matter: renamed, asRead: thread.opener } };
}

export function withDistinctIds(
  threads: readonly ParsedThread[],
  pastOf: GitPasts,
  report: Report,
): readonly ParsedThread[] {
  if (!threads.some(({ opener }) => opener.inFolder)) return threads;
  const others = otherIds(threads.flatMap((thread) => idClaimsOf(thread, pastOf)));
  return threads.map((thread) => withOtherId(thread, others.get(thread.opener.file), report));
}
