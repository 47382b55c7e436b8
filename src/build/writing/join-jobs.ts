// Joins the words of all shards. The files are large, so each is written here as it is made.
import type { Paged, Pages } from '../../search/format/manifest.ts';
import { type JoinedShards, joinWords } from '../../search/indexing/join-words.ts';
import { FileWriter } from '../output/file-writer.ts';
import type { WrittenFile } from '../output/written-file.ts';
import type { DoJob } from '../workers/work.ts';
import { type GroupPlace, groupWriter } from './group-writer.ts';
import type { WriteSetup } from './write-jobs.ts';

export type JoinSetup = Pick<WriteSetup, 'folder' | 'taken'>;

export interface JoinJob extends GroupPlace, JoinedShards {
  readonly kind: Paged;
}

export interface JoinResult {
  readonly pages: Pages;
  readonly files: readonly WrittenFile[];
}

export const { url } = import.meta;

export function start({ folder, taken }: JoinSetup): DoJob<JoinJob, JoinResult> {
  return (job) => {
    const { put, files } = groupWriter(new FileWriter(folder), job, taken);
    return { pages: joinWords(put, job.kind, job), files: files() };
  };
}
