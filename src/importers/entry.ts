import { fileNameFor } from '../model/file-name.ts';
import { markdownFile } from '../authoring/file-text.ts';

/** In place of a file's text: what was written before still holds. */
export const asStored = Symbol('as stored');

/** Texts by their path within an entry's folder, with `/` as separator. */
export type Files = ReadonlyMap<string, string | typeof asStored>;

/** All the files that one thing at the origin becomes: a thread, a tag, the list of users. */
export interface Entry<Memo = unknown> {
  /** Names the thing from one sync to the next. */
  readonly key: string;
  /** Within `content/`. An entry stays in the folder that it was first given. */
  readonly folder: string;
  readonly files: Files;
  /** Changes when the thing does, as far as a listing shows that. */
  readonly stamp?: string | undefined;
  /** What the source wants to know at the next sync. It must survive JSON. */
  readonly memo?: Memo;
}

/** One revision of a Markdown file. Keys without a value are left out of the front matter. */
export interface Version {
  readonly frontMatter: object;
  readonly body: string;
}

/** The last version as `<stem>.md`, and those before it as its snapshots. */
export function documentFiles(
  stem: string,
  versions: readonly (Version | string | typeof asStored)[],
): [string, string | typeof asStored][] {
  return versions.map((version, index) => [
    index === versions.length - 1 ? `${stem}.md` : `${stem}.history/${index + 1}.md`,
    typeof version === 'object' ? markdownFile(version.frontMatter, version.body) : version,
  ]);
}

export const questionStem = 'question';

export function threadKey(id: number): string {
  return `thread ${id}`;
}

/** Undefined for the key of anything but a thread. */
export function threadId(key: string): number | undefined {
  return key.startsWith('thread ') ? Number(key.slice('thread '.length)) : undefined;
}

export function threadEntry(id: number, title: string, files: Files): Entry<never> {
  const words = fileNameFor(title);
  return {
    key: threadKey(id),
    folder: words === '' ? `posts/${id}` : `posts/${id}-${words}`,
    files,
  };
}

export function fileEntry(name: string, text: string): Entry<never> {
  return { key: name, folder: '', files: new Map([[name, text]]) };
}

/** With `\n` line ends and no blank lines at either end, as the loader gives a body. It refuses NUL. */
export function tidyBody(markdown: string): string {
  const text = markdown.toWellFormed().replaceAll('\0', '\ufffd').replace(/\r\n?/g, '\n').trimEnd();
  return text.slice(text.lastIndexOf('\n', text.search(/\S/)) + 1);
}
