import type { TextName } from '../rendering/stored-texts.ts';
import type { Material } from './write-jobs.ts';

/** A group of files that the output needs. It is made only if no output has it under this key. */
export interface PlannedGroup {
  readonly name: string;
  readonly key: string;
  /** Those that it shows, if it is no one thread's. */
  readonly texts?: readonly TextName[];
  readonly material: () => Material | Promise<Material>;
}

/** Chooses groups by their names. */
export type Includes = (name: string) => boolean;
