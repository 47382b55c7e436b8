import type { Link, PhrasingContent } from 'mdast';

/** What references are relative to. */
export interface Home {
  /** The scheme and host. */
  readonly server: string;
  /** `owner/name`. Without one, `#12` and a bare hash stay text. */
  readonly repository: string | undefined;
}

const repository = String.raw`[a-z\d][\w-]{0,38}/[\w.-]{1,100}`;

// GitHub asks the repository whether a word is a commit. Here its form must tell: whole or of the
// usual short lengths, and neither a number nor a word.
const hash = String.raw`(?=[a-f]{0,39}\d)(?=\d{0,39}[a-f])(?:[\da-f]{40}|[\da-f]{7,12})`;

const forms = [
  String.raw`(?:(?<issueOf>${repository})?#|GH-)(?<number>[1-9]\d{0,9})`,
  String.raw`(?:(?<commitOf>${repository})@)?(?<hash>${hash})(?!-|\.\w)`,
  String.raw`@(?<user>[a-z\d][\w-]{0,38})(?:/(?<team>[\w-]{1,100}))?(?![/-])`,
];

export const reference = new RegExp(
  String.raw`(?<![\p{L}\p{N}_/@#&=.-])(?:${forms.join('|')})(?![\p{L}\p{N}_])`,
  'giu',
);

function link(url: string, ...children: PhrasingContent[]): Link[] {
  return [{ type: 'link', url, children }];
}

/** The link for a match of `reference`. GitHub forwards `issues/12` to whatever has that number. */
export function linkReference(match: RegExpExecArray, home: Home): Link[] | null {
  const { issueOf, number, commitOf, hash, user, team } = match.groups ?? {};
  const typed = { type: 'text', value: match[0] } as const;
  if (user !== undefined) {
    return link(`${home.server}/${team ? `orgs/${user}/teams/${team}` : user}`, typed);
  }
  const owner = issueOf ?? commitOf ?? home.repository;
  if (owner === undefined) return null;
  if (hash === undefined) return link(`${home.server}/${owner}/issues/${number ?? ''}`, typed);
  return link(
    `${home.server}/${owner}/commit/${hash}`,
    { type: 'text', value: commitOf ? `${commitOf}@` : '' },
    { type: 'inlineCode', value: hash.slice(0, 7) },
  );
}

const numbered = /^\/([^/]+\/[^/]+)\/(?:issues|pull|discussions)\/(\d+)\/?(#\w*comment-\d+)?$/;

/** `#12` for the bare address of an issue, a pull request or a discussion. */
export function shortLabel(url: string, home: Home): string | undefined {
  if (!url.startsWith(home.server)) return undefined;
  const [, owner, number = '', comment] = numbered.exec(url.slice(home.server.length)) ?? [];
  if (owner === undefined) return undefined;
  const isOwn = owner.toLowerCase() === home.repository?.toLowerCase();
  return `${isOwn ? '' : owner}#${number}${comment ? ' (comment)' : ''}`;
}
