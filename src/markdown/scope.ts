import type { Document } from '../model/document.ts';
import type { Post } from '../model/post.ts';
import type { DocumentSummary, PostSummary } from '../model/summary.ts';

// A scope never holds `--` or ends in `-`, so two bodies cannot make the same id.
const unsafe = /[^a-zA-Z\d-]|^-|-(?=-|$)/g;

function scope(kind: string, name: string): string {
  return `${kind}-${name.replace(unsafe, (unit) => `_${unit.charCodeAt(0).toString(16)}_`)}`;
}

export function isPost(document: Document): document is Post;
export function isPost(document: DocumentSummary): document is PostSummary;
export function isPost(document: DocumentSummary): boolean {
  return 'thread' in document;
}

export function documentScope(document: DocumentSummary): string {
  return isPost(document)
    ? scope('p', document.id)
    : scope('d', document.file.replace(/^content\/|\.\w+$/g, '').replaceAll('/', '-'));
}

/** The number is enough, but for an answer whose history shares a page with others. */
export function revisionScope(number: number, answer?: string): string {
  return scope('r', answer === undefined ? String(number) : `${number}-${answer}`);
}

export function fragmentScope(name: string): string {
  return scope('f', name);
}

export function scopedId(scope: string, name: string): string {
  return `${scope}--${name}`;
}
