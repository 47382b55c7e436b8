import {
  contentsOf,
  reportStrays,
  type DocumentFiles,
  type ThreadFiles,
} from '../folder/layout.ts';
import type { Entry, SiteFolder } from '../folder/site-folder.ts';
import { whole, type Report } from '../report.ts';
import { postMatter, type PostMatter } from '../schemas/post.ts';
import { readParsedFile, type ParsedFile } from './parsed-file.ts';

export interface ParsedThread {
  /** Named after the thread's folder, where it has one. */
  readonly opener: ParsedFile<PostMatter>;
  /** The opener's type, unless it states another. */
  readonly type: 'question' | 'article';
  /** Each named by what follows `answer-`. */
  readonly answers: readonly ParsedFile<PostMatter>[];
}

export const openerKind = { schemas: postMatter, titled: true };
const answerKind = { schemas: postMatter, titled: false };

const openerName = /^(?:question|article)$/i;
const answerPrefix = /^answer(?:[-_ ](?=.)|(?=\d)|$)/i;

const threadFiles = 'A thread is a folder in content/posts with question.md or article.md';

/** Gives one thread, but for faults. A folder of only answers belongs to the file of its name. */
export function readThreads(
  { single, folder }: ThreadFiles,
  disk: SiteFolder,
  report: Report,
): ParsedThread[] {
  const { opening, answerFiles } = folder
    ? sortFolder(folder, disk, report)
    : { opening: null, answerFiles: [] };
  const answers = answerFiles.flatMap(
    (files) => readParsedFile(files, answerKind, disk, report) ?? [],
  );
  const threads: ParsedThread[] = [];
  function add(files: DocumentFiles, type: ParsedThread['type'], own: typeof answers): void {
    const opener = readParsedFile(files, openerKind, disk, report);
    if (opener) threads.push({ opener, type, answers: own });
  }

  if (folder && opening) {
    const type = opening.name.toLowerCase() === 'question' ? 'question' : 'article';
    add({ ...opening, name: folder.name.normalize('NFC') }, type, answers);
  }
  if (single) add(single, 'article', opening ? [] : answers);
  else if (folder && !opening) {
    for (const { file } of answerFiles) {
      report.error(
        whole(file.path),
        `This answer has no question. Add ${folder.path}/question.md.`,
      );
    }
  }
  return threads;
}

function sortFolder(
  folder: Entry,
  disk: SiteFolder,
  report: Report,
): { opening: DocumentFiles | null; answerFiles: DocumentFiles[] } {
  const { documents, folders } = contentsOf([folder], disk, report);
  for (const inner of folders) reportStrays(inner, `${threadFiles}: move it there.`, disk, report);
  let opening: DocumentFiles | null = null;
  const answerFiles: DocumentFiles[] = [];
  for (const document of documents) {
    const place = whole(document.file.path);
    if (answerPrefix.test(document.name)) {
      answerFiles.push({ ...document, name: document.name.replace(answerPrefix, '') || 'answer' });
    } else if (!openerName.test(document.name)) {
      const wayOut = `${threadFiles}, and answer-<name>.md files: rename it.`;
      report.warn(place, `This file is not published. ${wayOut}`);
    } else if (opening) {
      report.error(place, `${opening.file.path} opens this thread too. Give each its own folder.`);
    } else opening = document;
  }
  return { opening, answerFiles };
}
