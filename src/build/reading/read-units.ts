import type { ThreadSource } from '../../loader/documents/thread-source.ts';
import type { Fingerprint } from '../../loader/folder/fingerprint.ts';
import { postOfSnapshot, stemOf } from '../../loader/folder/names.ts';
import { isGone } from '../../loader/git/pending-moves.ts';
import type { Trail } from '../../loader/git/trails.ts';
import { inBatches } from '../../model/batches.ts';
import { hashOf } from '../cache/encodings.ts';
import type { SourcePrint } from './fingerprint-jobs.ts';
import { type CheckoutTrails, hashOfTrails, type Trails, trailsBySource } from './site-trails.ts';

/** Sources that are read together, or not at all. Nearly all are one source alone. */
export interface ReadUnit {
  readonly sources: readonly ThreadSource[];
  readonly trails: Trails;
  /** Stands for the settings and the commits that bear on them. */
  readonly basis: string;
  /** Whether its files may have moved since the last commit, so that it must be a job by itself. */
  readonly mayHaveMoved: boolean;
}

interface Known {
  /** In git, of every source. */
  readonly prints: ReadonlyMap<string, SourcePrint>;
  readonly git: CheckoutTrails | undefined;
  /** Stands for the settings that bear on reading. */
  readonly basis: string;
}

/** Two files may vie for the past of one that is gone. So many are judged together. */
const mostMovedAtOnce = 2000;

const noTrails: Trails = new Map();

/** The trails of the files that have gone since the last commit, and of their snapshots. */
function goneTrails(
  { checkout, trails }: CheckoutTrails,
  present: ReadonlySet<string>,
): [string, Trail][] {
  const missing = [...trails].filter(([path]) => !present.has(path));
  const gone = new Set(missing.map(([path]) => path).filter((path) => isGone(path, checkout)));
  const stems = new Set(Array.from(gone, stemOf));
  return [...trails].filter(([path]) => gone.has(path) || stems.has(postOfSnapshot(path) ?? ''));
}

/** Changes whenever what a unit gives could, but for the names and ids that other threads take. */
export function keyOfUnit(
  { sources, basis }: ReadUnit,
  prints: ReadonlyMap<string, Fingerprint>,
): string {
  return hashOf([basis, sources.map(({ key, variant }) => [variant, prints.get(key)?.content])]);
}

/** `sources` are all of one root. */
export function unitsOf(
  sources: readonly ThreadSource[],
  { prints, git, basis }: Known,
): ReadUnit[] {
  const unitOf = (
    members: readonly ThreadSource[],
    trails: Trails,
    mayHaveMoved: boolean,
  ): ReadUnit => {
    const past = trails.size > 0 ? hashOfTrails(trails, members) : '';
    return { sources: members, trails, mayHaveMoved, basis: basis + past };
  };
  if (!git) return sources.map((source) => unitOf([source], noTrails, false));

  const bySource = trailsBySource(sources, git.trails);
  const filesOf = ({ key }: ThreadSource): string[] =>
    (prints.get(key)?.files ?? []).map((path) => path.normalize('NFC'));
  const uncommitted = sources.filter((source) =>
    filesOf(source).some((path) => !git.trails.has(path)),
  );
  const gone = uncommitted.length > 0 ? goneTrails(git, new Set(sources.flatMap(filesOf))) : [];
  const moved = new Set(gone.length > 0 ? uncommitted : []);
  return [
    ...sources
      .filter((source) => !moved.has(source))
      .map((source) => unitOf([source], bySource.get(source) ?? noTrails, false)),
    ...Array.from(inBatches(moved, mostMovedAtOnce), (members) => {
      const own = members.flatMap((source) => [...(bySource.get(source) ?? [])]);
      return unitOf(members, new Map([...gone, ...own]), true);
    }),
  ];
}
