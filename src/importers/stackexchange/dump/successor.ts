import type { ContentWriter } from '../../content-writer.ts';
import { threadId } from '../../entry.ts';
import { refusal } from '../../refusal.ts';
import type { Dump } from './dump.ts';
import { postTypes } from './records.ts';
import type { Table } from './tables.ts';

interface Candidate {
  readonly source: string;
  readonly tables: readonly Table[];
  readonly dump: Dump;
  /** Whether the user vouches for it. */
  readonly full: boolean;
}

const key = 'tables';

/** Refuses a dump that would strip the site, as a partial one or another site's would. */
export function checkSuccessor(candidate: Candidate, writer: ContentWriter): void {
  const { source, tables, dump, full } = candidate;
  const stored = writer.keys().flatMap((each) => threadId(each) ?? []);
  const isQuestion = (id: number): boolean => dump.entries.get(id)?.type === postTypes.question;
  const lost = stored.filter((id) => !isQuestion(id)).length;
  const earlier = (writer.recordOf(key)?.memo ?? []) as Table[];
  const lacking = earlier.filter((table) => !tables.includes(table));
  const refuse = (cause: string): never => {
    throw refusal(source, 1, `${cause} Nothing is changed.`);
  };

  if (stored.length > 0 && ![...dump.entries.keys()].some(isQuestion)) {
    refuse('this dump has no questions.');
  }
  if (!full && lacking.length > 0) {
    const names = lacking.map((table) => `${table}.xml`).join(', ');
    refuse(`this dump lacks ${names}, which the last one had. To apply it anyway, add --full.`);
  }
  if (!full && lost > Math.max(stored.length / 2, 2)) {
    refuse(
      `this dump lacks ${lost} of the site's ${stored.length} threads, and may be of another site. To apply it anyway, add --full.`,
    );
  }
  writer.write({ key, folder: '', files: new Map(), memo: tables.toSorted() });
}
