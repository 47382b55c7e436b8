import { createReadStream } from 'node:fs';
import type { ImportReport } from '../../report.ts';
import { readRows } from '../xml/read-rows.ts';
import { UnusableRow, type Row } from '../xml/row.ts';
import type { Dump } from './dump.ts';
import { commentRecord, historyRecord, isPlanted, postRecord } from './records.ts';
import type { Table, TableFile } from './tables.ts';

const voteTypes = { up: 2, down: 3 };
const duplicateLink = 3;

/** How each table's rows enter the dump. Posts.xml is read first, so the others can look posts up. */
const readers: Record<Table, (row: Row, dump: Dump, report: ImportReport) => void> = {
  Posts(row, dump, report) {
    const post = postRecord(row);
    if (isPlanted(post)) {
      report.skipped.add('made-up posts that Stack Exchange adds to its dumps');
      return;
    }
    const first = dump.entries.get(post.id);
    if (first) throw new UnusableRow(`Id ${post.id} is already used on line ${first.line}`);
    const parent = row.integer('ParentId');
    dump.entries.set(post.id, { type: post.type, parent, line: row.line, up: 0, down: 0 });
    dump.posts.add(post.id, post);
    dump.math.add(post.html);
  },
  PostHistory(row, dump, report) {
    const post = row.key('PostId');
    if (dump.entries.has(post)) dump.history.add(post, historyRecord(row));
    else report.skipped.add('history rows of absent posts');
  },
  Comments(row, dump) {
    dump.comments.add(row.key('PostId'), commentRecord(row));
  },
  Votes(row, dump) {
    const post = dump.entries.get(row.key('PostId'));
    const type = row.key('VoteTypeId');
    if (post && type === voteTypes.up) post.up++;
    if (post && type === voteTypes.down) post.down++;
  },
  Users(row, dump) {
    const name = row.label('DisplayName');
    if (name !== undefined) dump.userNames.add(row.key('Id'), name);
  },
  Tags(row, dump) {
    const name = row.label('TagName')?.toLowerCase().normalize('NFC');
    if (name === undefined) throw new UnusableRow('it has no TagName');
    if (dump.tags.has(name)) throw new UnusableRow('an earlier row has the same TagName');
    // A part of a string keeps the whole alive, here a piece of the file: a clone does not.
    dump.tags.set(structuredClone(name), {
      excerpt: row.integer('ExcerptPostId'),
      wiki: row.integer('WikiPostId'),
    });
  },
  PostLinks(row, dump) {
    if (row.integer('LinkTypeId') !== duplicateLink) return;
    dump.originals.add(row.key('PostId'), row.key('RelatedPostId'));
  },
};

export async function readDump(
  files: readonly TableFile[],
  dump: Dump,
  report: ImportReport,
): Promise<void> {
  await report.phase(
    'Reading',
    files.reduce((sum, { bytes }) => sum + bytes, 0),
    async (advance) => {
      for (const { table, path, shownAs } of files) {
        await readRows(shownAs, chunksOf(path, advance), (row) => {
          report.read.add(`${table}.xml`);
          try {
            readers[table](row, dump, report);
          } catch (error) {
            if (!(error instanceof UnusableRow)) throw error;
            report.skipped.add('unusable rows');
            report.warn(row, `this row is skipped: ${error.message}. Mend it and import again.`);
          }
        });
      }
    },
  );
}

async function* chunksOf(path: string, advance: (bytes: number) => void): AsyncGenerator<Buffer> {
  for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
    yield chunk;
    advance(chunk.length);
  }
}
