// Joins the words of all shards. The files are large, so each is written here as it is made.
import { type JoinedWords, joinWords } from '../../search/indexing/join-words.ts';
import { FileWriter } from '../output/file-writer.ts';
import type { WrittenFile } from '../output/written-file.ts';
import type { DoJob } from '../workers/work.ts';
import { type GroupPlace, groupWriter } from './group-writer.ts';
import type { WriteSetup } from './write-jobs.ts';

export type JoinSetup = Pick<WriteSetup, 'folder' | 'taken'>;

export interface JoinJob extends GroupPlace {
  readonly summaries: readonly Uint8Array[];
  readonly compact: boolean;
}

export interface JoinResult {
  readonly words: JoinedWords;
  readonly files: readonly WrittenFile[];
}

export const { url } = import.meta;

/** Each row of the store has a buffer of its own. */
export function movedWith({ summaries }: JoinJob): ArrayBuffer[] {
  return summaries.map(({ buffer }) => buffer as ArrayBuffer);
}

export function start({ folder, taken }: JoinSetup): DoJob<JoinJob, JoinResult> {
  return (job) => {
    const { put, files } = groupWriter(new FileWriter(folder), job, taken);
    return { words: joinWords(put, job.summaries, job.compact), files: files() };
  };
}
