import { formatPlace, quote, type Place, type Report } from '../report.ts';
import { foldKey, foldName } from '../spelling.ts';

/** A category, a reaction or a close reason. */
export interface Definition {
  readonly id: string;
  readonly name: string;
}

interface Written {
  readonly id?: string | undefined;
  readonly name?: string | undefined;
}

/** Gives each item of a list in `site.yaml` both an id and a name, and refuses an id twice. */
export function define<Item extends Written>(
  items: readonly Item[] | undefined,
  placeOf: (index: number) => Place,
  report: Report,
): (Item & Definition)[] {
  const indexById = new Map<string, number>();
  return (items ?? []).flatMap((item, index) => {
    const id = item.id ?? idFromName(item.name ?? '');
    const earlier = indexById.get(foldName(id));
    if (id === '') report.error(placeOf(index), 'This item has no id. Add one.');
    else if (earlier !== undefined) {
      const cause = `The id ${quote(id)} is taken by ${formatPlace(placeOf(earlier))}.`;
      report.error(placeOf(index), `${cause} Choose another.`);
    } else {
      indexById.set(foldName(id), index);
      return { ...item, id, name: item.name ?? id };
    }
    return [];
  });
}

/** `Q&A` is `qa`, and `How to` is `how-to`. */
function idFromName(name: string): string {
  return foldName(name)
    .replace(/[^\p{L}\p{M}\p{N}\s_+#.-]/gu, '')
    .trim()
    .replace(/\s+/g, '-');
}

/** The id that a post means by an id or a name, however it spells that. */
export function idOfDefinition(
  typed: string,
  own: readonly Definition[],
  builtIn: readonly string[] = [],
): string | null {
  const ids = [...own.map(({ id }) => id), ...builtIn];
  if (ids.includes(typed)) return typed;
  const matches = (spelling: string): boolean => foldKey(spelling) === foldKey(typed);
  return ids.find(matches) ?? own.find(({ name }) => matches(name))?.id ?? null;
}
