import { SourceFailure } from '../../source-failure.ts';

export const tokenNeeds = 'a token that may read the discussions of the repository';

export function tokenFromEnvironment(): string {
  const token = (process.env.GITHUB_TOKEN || process.env.GH_TOKEN)?.trim();
  if (!token) {
    throw new SourceFailure(
      `GitHub shows discussions only to a token, even public ones. Set GITHUB_TOKEN to ${tokenNeeds}, such as the one that "gh auth token" prints.`,
    );
  }
  // `fetch` would refuse such a header, and quote it.
  if (/[^!-~]/.test(token)) {
    throw new SourceFailure(
      'GITHUB_TOKEN holds a space or another character that no token has. Set it to the token alone.',
    );
  }
  return token;
}
