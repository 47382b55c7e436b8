import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { siteAround, type Workspace } from '../authoring/workspace.ts';
import { UsageError } from '../model/usage-error.ts';

export interface AuthoringFlags {
  readonly site?: string;
  readonly author?: string;
}

/** Adds the options that `new` and `revise` share. */
export function withAuthoringFlags(command: Command): Command {
  return command
    .option('--author <name>', "a key of users.yaml, or any name (default: git's user.name)")
    .option('--site <dir>', 'the folder of the site (default: the working folder)');
}

export async function openWorkspace(site: string): Promise<Workspace> {
  if (!existsSync(join(site, 'content'))) {
    throw new UsageError(
      `${resolve(site)} has no content folder. Name the site with --site, or start one with "responsa init".`,
    );
  }
  const { readSite } = await import('../build/read-site.ts');
  return { site, ...(await readSite(site)) };
}

/** Does `work` in the site that was named, else in the one that holds the file `post`, else here. */
export async function inWorkspace(
  { site }: AuthoringFlags,
  post: string,
  work: (workspace: Workspace) => Promise<void>,
): Promise<void> {
  await work(await openWorkspace(site ?? siteAround(post) ?? siteAround('.') ?? '.'));
}
