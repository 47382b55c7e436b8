import { versionOf, type Version } from '../history/version.ts';
import type { Document, Revision } from '../model/document.ts';
import { UsageError } from '../model/usage-error.ts';
import { findDocument } from './find-document.ts';
import type { Workspace } from './workspace.ts';

export interface Comparison {
  /** `null` for a tag's wiki or a help page. */
  readonly id: string | null;
  readonly file: string;
  /** `null` where the first revision is compared with nothing. */
  readonly from: Revision | null;
  readonly to: Revision;
  readonly before: Version;
  readonly after: Version;
}

function visibleRevision({ file, revisions }: Document, number: number): Revision {
  const revision = revisions[number - 1];
  if (!revision) {
    const range = revisions.length === 1 ? 'only revision 1' : `revisions 1 to ${revisions.length}`;
    throw new UsageError(`${file} has no revision ${number}. It has ${range}.`);
  }
  if (revision.hidden) {
    throw new UsageError(
      `Revision ${number} of ${file} is hidden, so it cannot be compared. Choose others with --from and --to.`,
    );
  }
  return revision;
}

/** Two revisions of a document: by default, the current one and the one before it. */
export function compareRevisions(
  name: string,
  numbers: { readonly from?: number | undefined; readonly to?: number | undefined },
  workspace: Workspace,
): Comparison {
  const document = findDocument(name, workspace);
  const { categories } = workspace.community.settings;
  const to = visibleRevision(document, numbers.to ?? document.revisions.length);
  const fromNumber = numbers.from ?? to.number - 1;
  const from = fromNumber === 0 ? null : visibleRevision(document, fromNumber);
  const after = versionOf(to, categories);
  return {
    id: 'id' in document ? document.id : null,
    file: document.file,
    from,
    to,
    before: from ? versionOf(from, categories) : { ...after, body: '' },
    after,
  };
}
