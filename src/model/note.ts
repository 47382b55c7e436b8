/** The program that a folder of Markdown was written for; `plain` where none shows. */
export type Tool = 'jekyll' | 'hugo' | 'zola' | 'docusaurus' | 'mkdocs' | 'obsidian' | 'plain';

/** A folder of Markdown that is read in place. Paths are from the site's folder, as a document's. */
export interface NoteFolder {
  readonly path: string;
  readonly tool: Tool;
  /** The folders in which a link that starts with `/` is looked up, in order. */
  readonly roots: readonly string[];
  /** The only files that its notes may show or link to, beside other notes. */
  readonly attachments: readonly string[];
}

/** What a post from such a folder has beyond other posts. */
export interface Note {
  /** The `path` of its folder. */
  readonly folder: string;
  readonly tool: Tool;
  /** The innermost folder that gave it a tag, and that tag. */
  readonly topic: { readonly folder: string; readonly tag: string } | null;
  readonly description: string | null;
  /** Other names by which a wiki link finds it. */
  readonly aliases: readonly string[];
  /** Where its old tool published it: decoded, with no slash at either end. */
  readonly oldPaths: readonly string[];
  /** Whether its date is its own, and not that of its first commit. */
  readonly isDated: boolean;
  /** Its place among the notes beside it, if it states one. */
  readonly position: number | null;
}

export const noteEnding = /\.(?:md|markdown|mdx)$/i;

/** The path that a note stands for: its own less the ending, or an index's folder. */
export function subjectOf(file: string): string {
  return file.replace(noteEnding, '').replace(/(?:^|\/)(?:index|readme)$/i, '');
}
