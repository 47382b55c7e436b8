import type { Attachment } from '../../model/attachment.ts';
import type { Dialect } from '../../model/document.ts';
import type { Settings } from '../../model/settings.ts';
import type { DocumentSummary, PostSummary } from '../../model/summary.ts';
import { isImported } from '../reader.ts';
import { isPost } from '../scope.ts';

/** A URL as an author wrote it, with all that its meaning depends on beside the community. */
export interface Reference {
  readonly url: string;
  /** Whether the file is shown in the post, as a film or a sound is too, and not linked to. */
  readonly isImage: boolean;
  /** The id of the embedded note in which it stands. */
  readonly within?: string | undefined;
}

/** Where a body stands. */
export interface Place {
  /** Relative to the site. */
  readonly file: string;
  /** The id of the thread that shows it, if any. */
  readonly thread: string | null;
  readonly dialect: Dialect;
  /** The post, if it is from one of the site's `folders`. */
  readonly note?: PostSummary | undefined;
}

export function placeOf(document: DocumentSummary, settings: Settings): Place {
  const { file, dialect } = document;
  if (!isPost(document)) return { file, dialect, thread: null };
  return {
    file,
    note: document.note && document,
    dialect: isImported(document, settings) ? 'stackexchange' : dialect,
    thread: document.thread,
  };
}

/** A file of the site, as it is published. */
export interface FileTarget extends Attachment {
  readonly kind: 'file';
  readonly url: string;
  readonly path: string;
}

/** Where a reference leads. Plain data, so that a cache can tell whether it still does. */
export type Target =
  | {
      readonly kind: 'external';
      readonly url: string;
      /** The site's own copy of a remote image, which takes its place. */
      readonly copy?: FileTarget;
    }
  | {
      readonly kind: 'page';
      readonly url: string;
      readonly post?: string;
      /** Of a note that is embedded, so that the target changes when its text does. */
      readonly textHash?: string;
      readonly problem?: string | undefined;
    }
  | FileTarget
  | { readonly kind: 'nowhere'; readonly problem?: string };

export type Resolve = (reference: Reference) => Target;

export interface UrlParts {
  /** Decoded. */
  readonly path: string;
  /** With its `?`, or empty. */
  readonly query: string;
  /** Decoded, without its `#`. */
  readonly fragment: string;
}

export function decode(encoded: string): string {
  try {
    return decodeURIComponent(encoded);
  } catch {
    return encoded;
  }
}

/** Splits a URL that has no scheme or host. */
export function splitUrl(url: string): UrlParts {
  const [, path = '', query = '', fragment = ''] = /^([^?#]*)([^#]*)#?(.*)$/s.exec(url) ?? [];
  return { path: decode(path), query, fragment: decode(fragment) };
}
