import type { SiteListing } from '../documents/site-listing.ts';
import { type Report, whole } from '../report.ts';
import { type Checkout, findCheckout } from './checkout.ts';
import type { ContentPlace } from './facts.ts';
import { noHistory, notFetched } from './messages.ts';
import { GitError } from './process.ts';

export interface SiteCheckouts {
  readonly place: ContentPlace;
  /** Those whose history is to be read. */
  readonly checkouts: readonly Checkout[];
}

const outsideGit: ContentPlace = { folder: '', contentName: 'content' };

function placeOf({ prefix }: Checkout): ContentPlace {
  const folders = prefix.split('/').filter(Boolean);
  return { folder: folders.slice(0, -1).join('/'), contentName: folders.at(-1) ?? '' };
}

/** The repositories around `content/` and each of the site's `folders`. */
export async function findSiteCheckouts(
  siteDir: string,
  { site, folders }: Pick<SiteListing, 'site' | 'folders'>,
  report: Report,
): Promise<SiteCheckouts> {
  const { gitHistory = true, repository } = site.data;
  // Links to a forge need to know where the files lie, also without their history.
  if (!gitHistory && !repository) return { place: outsideGit, checkouts: [] };
  const roots = new Set(['content', ...folders.map(({ path }) => path)]);
  const found = await Promise.all([...roots].map((root) => findCheckout(siteDir, root)));
  const refusal = found.find((each) => each !== null && 'refusal' in each)?.refusal;
  if (refusal !== undefined && gitHistory) report.warn(whole('content'), noHistory(refusal));
  const checkouts = found.filter((each) => each !== null && 'head' in each);
  const [first] = checkouts;
  return {
    place: first?.root === 'content' ? placeOf(first) : outsideGit,
    checkouts: gitHistory ? checkouts : [],
  };
}

/** Says that the site is read without its history. Throws any error but git's again. */
export function reportGitFailure(
  error: unknown,
  { checkouts: [first] }: SiteCheckouts,
  report: Report,
): void {
  // By its name, since it may have come from another thread.
  if (!(error instanceof Error && error.name === GitError.name)) throw error;
  if (first?.partialFrom) report.error(whole('content'), notFetched(error.message));
  else report.warn(whole('content'), noHistory(error.message));
}
