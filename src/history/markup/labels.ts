import type { DetailName } from '../rendered/atoms.ts';
import type { Trait } from '../rendered/traits.ts';

/** The words that stand in a diff, in the site's language. */
export interface DiffLabels {
  unchangedLines(count: number): string;
  unchangedBlocks(count: number): string;
  /** `move` numbers the moves of one diff, so that the two ends of each can be told. */
  movedAway(move: number): string;
  movedHere(move: number): string;
  readonly linkChanged: string;
  was(traits: string): string;
  now(traits: string): string;
  trait(trait: Trait): string;
  detail(name: DetailName): string;
}
