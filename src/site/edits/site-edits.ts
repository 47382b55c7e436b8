import { isEdit } from '../../model/document.ts';
import { compareInstants, type Instant } from '../../model/instant.ts';
import type { PostSummary, RevisionSummary } from '../../model/summary.ts';
import {
  helpSubjects,
  type PageSubject,
  type PostSubject,
  postSubject,
  tagSubjects,
} from '../history/data/subjects.ts';
import { oncePerSite, type Site } from '../site.ts';

type Subject = PageSubject | PostSubject<PostSummary>;

export interface SiteEdit {
  readonly subject: Subject;
  readonly revision: RevisionSummary;
  /** Its date, or what stands in for a missing one. */
  readonly place: Instant | null;
}

export function editUrl(
  { routes }: Site,
  { subject, revision: { number } }: Omit<SiteEdit, 'place'>,
): string {
  return subject.post ? routes.historyOf(subject.post, number) : `${subject.url}#${number}`;
}

const afterAllOthers = '9999-12-31T23:59:59.999Z';

/** An edit without a date stands by the one before it, unless it is not committed yet. */
function editsOf(subject: Subject): SiteEdit[] {
  const revisions: readonly RevisionSummary[] = subject.document.revisions;
  let place: Instant | null = null;
  return revisions.flatMap((revision) => {
    const isPending = revision === revisions.at(-1) && Boolean(revisions.at(-2)?.commit);
    place = revision.date ?? (isPending ? afterAllOthers : place);
    return isEdit(revision) && !revision.hidden ? [{ subject, revision, place }] : [];
  });
}

/** The edits of all posts, tags and help pages, oldest first. */
export const siteEdits = oncePerSite((site): SiteEdit[] => {
  const edited = [...site.community.posts.values()].filter(({ revisions }) => revisions.length > 1);
  return [
    ...edited.map((post) => postSubject(site, post)),
    ...tagSubjects(site),
    ...helpSubjects(site),
  ]
    .flatMap(editsOf)
    .sort((a, b) => compareInstants(a.place, b.place));
});
