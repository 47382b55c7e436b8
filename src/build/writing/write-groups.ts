import type { NextOutput } from '../output/next-output.ts';
import { letOthersRun } from '../pacing.ts';
import type { OpenedShare } from '../shares/opened-shares.ts';
import { damagedShare } from '../shares/share-error.ts';
import { inBatchesOfSize } from '../workers/work.ts';
import type { Workers } from '../workers/workers.ts';
import type { PlannedGroup } from './planned-group.ts';
import * as writeJobs from './write-jobs.ts';
import type { Material, WriteOrder } from './write-jobs.ts';

export interface WriteParts {
  readonly setup: writeJobs.WriteSetup;
  readonly output: NextOutput;
  /** Where groups may be had ready-made. */
  readonly shares: readonly OpenedShare[];
  readonly workers: Workers;
  /** Hears how many groups have been looked at. */
  readonly onGroup?: (count: number) => void;
}

/** A job takes about a tenth of a second, where a file weighs as much as this many bytes of data. */
const weights = { job: 1_000_000, file: 5000, packedByte: 6 };

function weightOf({ material }: WriteOrder): number {
  if ('files' in material) {
    return material.files.reduce((sum, [, content]) => sum + weights.file + content.length, 0);
  }
  return (
    weights.file +
    ('json' in material ? material.json.length : material.packed.length * weights.packedByte)
  );
}

function readyMade({ name, key }: PlannedGroup, shares: readonly OpenedShare[]): Material | null {
  for (const { folder, groups } of shares) {
    const group = groups.get(name);
    if (group?.key === key) return { kind: 'share', folder, files: group.files };
  }
  return null;
}

async function* ordersFor(
  groups: Iterable<PlannedGroup> | AsyncIterable<PlannedGroup>,
  { output, shares, onGroup }: WriteParts,
): AsyncGenerator<WriteOrder> {
  let count = 0;
  for await (const group of groups) {
    const { name, key } = group;
    const earlier = output.claim(name, key);
    if (earlier) {
      yield { name, key, earlier, material: readyMade(group, shares) ?? (await group.material()) };
    }
    onGroup?.(++count);
    await letOthersRun();
  }
}

/** Makes those groups that the last output lacks, and adds all to the next. */
export async function writeGroups(
  groups: Iterable<PlannedGroup> | AsyncIterable<PlannedGroup>,
  parts: WriteParts,
): Promise<void> {
  await parts.workers.run({
    module: writeJobs,
    setup: parts.setup,
    jobs: inBatchesOfSize(ordersFor(groups, parts), weightOf, weights.job),
    done(results, orders) {
      for (const [index, { name, key, earlier, material }] of orders.entries()) {
        const result = results[index] ?? { files: [] };
        if ('files' in result) parts.output.add(name, { key, files: result.files }, earlier);
        else if (material.kind === 'share') {
          throw damagedShare(material.folder, `${result.missing} is missing or changed`);
        }
      }
    },
  });
}
