import type { Forge, Repository } from '../../../model/settings.ts';

export interface NewFile {
  /** From the site's folder, and one that exists. */
  readonly folder: string;
  /** It may start with new folders. */
  readonly name: string;
  readonly text: string;
}

interface ForgeAddresses {
  /** Whether its editor makes a fork for a reader who cannot push. The others turn one away. */
  readonly forks: boolean;
  readonly commit: string;
  readonly edit: string;
  readonly create: string;
  /** The path and the query that fill in a new file's form. */
  readonly createForm: (file: NewFile) => readonly [path: string, query: Record<string, string>];
  readonly issue: string;
  readonly issueFields: readonly [title: string, body: string];
}

const forges: Readonly<Record<Forge, ForgeAddresses>> = {
  github: {
    forks: true,
    commit: 'commit',
    edit: 'edit',
    create: 'new',
    createForm: ({ folder, name, text }) => [folder, { filename: name, value: text }],
    issue: 'issues/new',
    issueFields: ['title', 'body'],
  },
  gitlab: {
    forks: false,
    commit: '-/commit',
    edit: '-/edit',
    create: '-/new',
    createForm: ({ folder, name, text }) => [folder, { file_name: name, content: text }],
    issue: '-/issues/new',
    issueFields: ['issue[title]', 'issue[description]'],
  },
  forgejo: {
    forks: false,
    commit: 'commit',
    edit: '_edit',
    create: '_new',
    // Until the name is typed in, the form saves to the address's path, and `filename` is only
    // shown. So the path is the file's own, and `filename` steps back to show the same.
    createForm: ({ folder, name, text }) => [
      `${folder}/${name}`,
      { filename: name.replace(/^(?:.*\/)?/, '../'), value: text },
    ],
    issue: 'issues/new',
    issueFields: ['title', 'body'],
  },
};

export function anyoneCanEdit({ forge }: Repository): boolean {
  return forges[forge].forks;
}

/** The place in the repository of a path from the site's folder. */
export function pathInRepository({ folder, contentName }: Repository, path: string): string {
  const inSite = path.replace(/^content(?=\/|$)/, () => contentName);
  const names: string[] = [];
  // A folder of notes may lie above the site's.
  for (const name of `${folder}/${inSite}`.split('/')) {
    if (name === '..') names.pop();
    else if (name !== '') names.push(name);
  }
  return names.join('/');
}

function fileAddress(repository: Repository, action: string, path: string): string {
  const segments = `${repository.branch}/${pathInRepository(repository, path)}`.split('/');
  return `${repository.url}/${action}/${segments.map(encodeURIComponent).join('/')}`;
}

/** `file` is relative to the site. */
export function editFileUrl(repository: Repository, file: string): string {
  return fileAddress(repository, forges[repository.forge].edit, file);
}

export function newFileUrl(repository: Repository, file: NewFile): string {
  const { create, createForm } = forges[repository.forge];
  const [path, query] = createForm(file);
  return `${fileAddress(repository, create, path)}?${String(new URLSearchParams(query))}`;
}

export function commitUrl({ url, forge }: Repository, id: string): string {
  return `${url}/${forges[forge].commit}/${id}`;
}

export function newIssueUrl(repository: Repository, title: string, body: string): string {
  const { issue, issueFields } = forges[repository.forge];
  const query = new URLSearchParams({ [issueFields[0]]: title, [issueFields[1]]: body });
  return `${repository.url}/${issue}?${String(query)}`;
}
