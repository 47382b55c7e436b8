import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { ContentWriter } from '../content-writer.ts';
import { type Entry, threadKey } from '../entry.ts';
import type { ImportReport } from '../report.ts';
import { SourceFailure } from '../source-failure.ts';
import { SavedReplies } from './saved-replies.ts';

/** A thread to ask the origin for. */
export interface Due {
  readonly id: number;
  /** What the listing says of it. Absent for one that is not listed, and may be gone. */
  readonly stamp?: string | undefined;
  /** Whether it is known to have changed, although its stamp may not have. */
  readonly isEdited?: boolean;
}

export interface Pass {
  readonly writer: ContentWriter;
  readonly report: ImportReport;
  /** Whether threads are fetched although their stamps are as recorded. */
  readonly full: boolean;
  /** Null only where the origin has said that it does not show the thread. */
  readonly fetch: (due: Due, saved: SavedReplies) => Promise<Entry | null>;
}

/** After this many failures in a row, the fault is taken to be the origin's and not a thread's. */
const mostFailures = 5;

/** Fetches and writes one thread at a time. A run that is stopped leaves the next one the rest. */
export async function fetchThreads(threads: readonly Due[], pass: Pass): Promise<void> {
  const { writer, report, full, fetch } = pass;
  const unfinished = join(writer.content, '.unfinished-sync');
  const checkedFile = join(unfinished, 'checked');
  const checked = new Set(
    existsSync(checkedFile) ? readFileSync(checkedFile, 'utf8').split('\n') : [],
  );
  const due = threads.filter(({ id, stamp, isEdited }) => {
    const isCurrent =
      !isEdited && stamp !== undefined && stamp === writer.recordOf(threadKey(id))?.stamp;
    return !isCurrent || (full && !checked.has(String(id)));
  });

  async function follow(thread: Due): Promise<void> {
    const saved = new SavedReplies(join(unfinished, `${thread.id}-${thread.stamp ?? ''}`));
    const entry = await fetch(thread, saved);
    if (entry) writer.write(entry);
    else writer.remove(threadKey(thread.id));
    saved.clear();
    if (!full) return;
    mkdirSync(unfinished, { recursive: true });
    appendFileSync(checkedFile, `${thread.id}\n`);
  }

  await report.phase('Threads', due.length, async (advance) => {
    let failures = 0;
    for (const thread of due) {
      try {
        await follow(thread);
        failures = 0;
      } catch (error) {
        if (!(error instanceof SourceFailure)) throw error;
        writer.postpone(threadKey(thread.id));
        if (error.extent === 'source' || ++failures === mostFailures) {
          throw new SourceFailure(`${error.message}\nThe same command goes on from here.`);
        }
        report.failures.push(error.message);
      }
      advance(1);
      // A source on disk never waits. The pause lets Ctrl-C and the progress bar through.
      await setImmediate();
    }
  });
  rmSync(unfinished, { recursive: true, force: true });
}
