import { setImmediate } from 'node:timers/promises';
import { yamlText } from '../../../authoring/file-text.ts';
import { fileEntry } from '../../entry.ts';
import { saveSettings } from '../../sync/save-settings.ts';
import { postTypes } from '../dump/records.ts';
import type { Conversion } from './conversion.ts';
import { siteSettings } from './site-settings.ts';
import { writeTag } from './tag-wikis.ts';
import { writeThread } from './threads.ts';

/** The ids of each question's answers, in order of id. Reports every post that has no place. */
function gatherThreads(postsFile: string, { dump, report }: Conversion): Map<number, number[]> {
  const entries = [...dump.entries].sort(([a], [b]) => a - b);
  const questions = entries.filter(([, { type }]) => type === postTypes.question);
  const threads = new Map<number, number[]>(questions.map(([id]) => [id, []]));
  const ofTags = new Set([...dump.tags.values()].flatMap(({ excerpt, wiki }) => [excerpt, wiki]));
  for (const [id, { type, parent, line }] of entries) {
    const answers = parent === undefined ? undefined : threads.get(parent);
    if (type === postTypes.question || ofTags.has(id)) continue;
    if (type !== postTypes.answer) report.skipped.add('posts that belong to no thread or tag');
    else if (answers) answers.push(id);
    else {
      report.skipped.add('answers without a question');
      report.warn(
        { file: postsFile, line },
        `answer ${id} is skipped: its question (${parent ?? 'no ParentId'}) is not in the dump. To keep it, add the question's row and import again.`,
      );
    }
  }
  return threads;
}

export async function writeContent(postsFile: string, conversion: Conversion): Promise<void> {
  const { dump, authors, writer, report } = conversion;
  const threads = gatherThreads(postsFile, conversion);
  const tags = [...dump.tags].sort(([a], [b]) => (a < b ? -1 : 1));
  await report.phase('Writing', threads.size + tags.length, async (advance) => {
    // Writing is synchronous, which is fastest. The pause lets Ctrl-C and the progress bar through.
    const step = (): Promise<void> => {
      advance(1);
      return setImmediate();
    };
    for (const [id, answers] of threads) {
      writeThread(id, answers, conversion);
      await step();
    }
    for (const [name, entry] of tags) {
      writeTag(name, entry, conversion);
      await step();
    }
  });

  const users = authors.entries();
  writer.write(fileEntry('users.yaml', yamlText(Object.fromEntries(users))));
  saveSettings(siteSettings(conversion), writer);
  report.written.add('users', users.length);
  const lostComments = dump.comments.count - (report.written.get('comments') ?? 0);
  report.skipped.add('comments on no imported post', lostComments);
}
