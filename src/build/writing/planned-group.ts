import type { Material } from './write-jobs.ts';

/** A group of files that the output needs. It is made only if no output has it under this key. */
export interface PlannedGroup {
  readonly name: string;
  readonly key: string;
  readonly material: () => Material | Promise<Material>;
}
