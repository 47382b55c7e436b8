import { spawnSync } from 'node:child_process';
import { forgeAt } from '../../loader/community/settings.ts';
import { repository } from '../../loader/schemas/repository.ts';

function ask(folder: string, ...args: string[]): string {
  const { status, stdout } = spawnSync('git', args, {
    cwd: folder,
    encoding: 'utf8',
    windowsHide: true,
  });
  return status === 0 ? stdout.trim() : '';
}

/** The `repository` of `site.yaml`, where git's remote is at a known forge. */
export function remoteOf(folder: string): { url: string; branch: string | undefined } | undefined {
  // A remote's address may hold a token.
  const remote = ask(folder, 'config', '--local', 'remote.origin.url').replace(
    /^(https?:\/\/)[^/]*@/,
    '$1',
  );
  const url = repository.safeParse(remote).data?.url;
  if (url === undefined || !forgeAt(new URL(url).hostname)) return undefined;
  const usual = ask(folder, 'symbolic-ref', '--short', 'refs/remotes/origin/HEAD');
  const branch = usual.replace(/^origin\//, '') || ask(folder, 'branch', '--show-current');
  return { url, branch: branch || undefined };
}
