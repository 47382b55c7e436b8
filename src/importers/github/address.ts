import { UsageError } from '../../model/usage-error.ts';

/** A repository, and where to ask about it. */
export interface Address {
  readonly owner: string;
  readonly name: string;
  readonly endpoint: string;
}

const publicEndpoint = 'https://api.github.com/graphql';
const repositoryForm =
  /^(?:https?:\/\/([^/@]+)\/)?([\w-]+)\/([\w.-]+?)(?:\.git|\/discussions)?\/?$/;
const loopback = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

function checkedEndpoint(api: string): string {
  const url = URL.parse(api);
  if (url?.username || url?.password) {
    throw new UsageError('The endpoint holds a password. Remove it, and set GITHUB_TOKEN.');
  }
  if (url?.protocol === 'https:' || (url?.protocol === 'http:' && loopback.test(url.hostname))) {
    return url.href;
  }
  throw new UsageError(
    'A token is sent over https only. Give an endpoint such as https://github.example.org/api/graphql.',
  );
}

/** `repository` is `owner/name`, or the address of its page. */
export function addressOf(repository: string, api: string | undefined): Address {
  const [, host = 'github.com', owner, name] = repositoryForm.exec(repository) ?? [];
  if (owner === undefined || name === undefined) {
    throw new UsageError('That names no repository. Write owner/name, or the address of its page.');
  }
  if (api !== undefined) return { owner, name, endpoint: checkedEndpoint(api) };
  if (/^(?:www\.)?github\.com$/i.test(host)) return { owner, name, endpoint: publicEndpoint };
  throw new UsageError(
    `${host} is not github.com. Name its endpoint, such as https://${host}/api/graphql, with --api or as sync.api in content/site.yaml.`,
  );
}

export function isSameRepository(a: Address, b: Address): boolean {
  const spelling = ({ endpoint, owner, name }: Address): string =>
    `${endpoint} ${owner}/${name}`.toLowerCase();
  return spelling(a) === spelling(b);
}
