import { hash } from 'node:crypto';
import type { ModelContext } from '../community/context.ts';
import { isPublished } from '../documents/parsed-file.ts';
import type { ParsedThread } from '../documents/parsed-thread.ts';
import { quote } from '../report.ts';
import { compareText, foldName } from '../spelling.ts';

function idOf({ opener }: ParsedThread): string {
  return opener.matter.data.id ?? opener.name;
}

function withId(thread: ParsedThread, id: string): ParsedThread {
  const { matter } = thread.opener;
  const renamed = { data: { ...matter.data, id }, at: matter.at.bind(matter) };
  return { ...thread, opener: { ...thread.opener, matter: renamed } };
}

/** The files that hold ids, where those can be no note's: posts in `content/`, and our own page. */
function fixedOwners(threads: readonly ParsedThread[]): Map<string, string | null> {
  const owners = new Map<string, string | null>([['search', null]]);
  for (const thread of threads) {
    if (thread.opener.inFolder || !isPublished(thread.opener)) continue;
    owners.set(foldName(idOf(thread)), thread.opener.file);
    for (const { matter, name, file } of thread.answers) {
      owners.set(foldName(matter.data.id ?? `${idOf(thread)}-${name}`), file);
    }
  }
  return owners;
}

/**
 * Gives each note whose id is taken another, made from its own path. The oldest file keeps an id, so
 * that adding one changes no address.
 */
export function withDistinctIds(
  threads: readonly ParsedThread[],
  { pastOf, report }: Pick<ModelContext, 'pastOf' | 'report'>,
): readonly ParsedThread[] {
  const notes = threads.filter(({ opener }) => opener.inFolder);
  if (notes.length === 0) return threads;
  const owners = fixedOwners(threads);
  const age = ({ opener }: ParsedThread): string =>
    [pastOf(opener)?.first.date ?? 'new', opener.current.created ?? 'new'].join();
  const displaced = [...Map.groupBy(notes, (note) => foldName(idOf(note)))].flatMap(
    ([id, rivals]) => {
      if (owners.has(id)) return rivals;
      const [oldest, ...others] = rivals.toSorted((a, b) => compareText(age(a), age(b)));
      owners.set(id, oldest?.opener.file ?? null);
      return others;
    },
  );

  const renamed = new Map<ParsedThread, ParsedThread>();
  for (const thread of displaced) {
    const { file, matter, inFolder } = thread.opener;
    const id = `${inFolder?.idFromPath ?? ''}-${hash('sha256', file.normalize()).slice(0, 6)}`;
    renamed.set(thread, withId(thread, id));
    const owner = owners.get(foldName(idOf(thread)));
    if (!owner) continue;
    const cause = `The id ${quote(idOf(thread))} is also that of ${quote(owner)}`;
    report.warn(
      matter.at('id'),
      `${cause}, so this is published as ${quote(id)}. Give it its own id.`,
    );
  }
  return threads.map((thread) => renamed.get(thread) ?? thread);
}
