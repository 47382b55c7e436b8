import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { importSite, syncSite } from '../../../src/importers/github/index.ts';
import { loadSite } from '../../loader/load.ts';
import { filesOf, textOf } from '../../support/output.ts';
import { temporaryFolder } from '../../support/sites.ts';
import { repository } from './repository.ts';
import { serveGitHub, token } from './server.ts';

/** A repository on a server of its own, and the means to follow it into a new site. */
export async function follow(discussions, more = {}) {
  const repo = repository(discussions, more);
  const github = await serveGitHub(repo);
  onTestFinished(github.close);
  const site = join(temporaryFolder(), 'site');
  const said: string[] = [];
  const options = {
    site,
    token,
    rate: 1_000_000,
    second: 1,
    onNote: (text: string) => said.push(text),
    onWarning: ({ message }) => said.push(message),
  };
  return {
    repo,
    github,
    site,
    said,
    import: (flags = {}) =>
      importSite({ ...options, source: 'acme/kiln', api: github.api, ...flags }),
    sync: (flags = {}) => syncSite({ ...options, ...flags }),
    load: () => loadSite(site),
    allText: () =>
      filesOf(site)
        .map((file) => textOf(site, file))
        .join('\n'),
  };
}
