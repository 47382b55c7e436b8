import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix } from 'node:path';
import type { FileContent } from '../model/file.ts';
import { discussionsWorkflow, syncedPaths } from './discussions-workflow.ts';
import { gitignoreText } from './gitignore.ts';
import { starterContent } from './starter-content.ts';
import { type Host, packagePath, workflows } from './workflows.ts';

export interface InitOptions {
  readonly title: string;
  readonly workflow: Host | undefined;
  /** How many of the host's machines share the build. Default: 1. */
  readonly shards?: number | undefined;
  /** For a site that follows GitHub Discussions, and has GitHub's workflow. */
  readonly discussions?: { readonly commits: boolean } | undefined;
  /** Whether to copy Responsa into the site even without a workflow. */
  readonly withPackage: boolean;
  /** False in a repository that was the owner's before it became a site. */
  readonly withGitignore?: boolean;
  /** Makes the tarball of the Responsa that is running. */
  readonly pack: () => Uint8Array;
}

export function hasContent(site: string): boolean {
  const content = join(site, 'content');
  return existsSync(content) && readdirSync(content).some((name) => !name.startsWith('.'));
}

function isTaken(file: string): boolean {
  return lstatSync(file, { throwIfNoEntry: false }) !== undefined;
}

/** A workflow that is the owner's own needs no package. One that `init` wrote does. */
function needsPackage(site: string, { workflow, withPackage }: InitOptions): boolean {
  if (withPackage || !workflow) return withPackage;
  const file = join(site, workflows[workflow].path);
  return !existsSync(file) || readFileSync(file, 'utf8').includes(packagePath);
}

function workflowText(host: Host, { discussions, shards = 1 }: InitOptions): string {
  if (discussions) return discussionsWorkflow(discussions);
  return shards > 1 ? workflows[host].sharded(shards) : workflows[host].text;
}

/**
 * Adds what a site lacks, and returns the paths within it that it wrote and that it left alone.
 * Only the copy of Responsa is ever replaced.
 */
export function initSite(
  site: string,
  options: InitOptions,
): { written: string[]; kept: string[] } {
  const { workflow, discussions } = options;
  const started = hasContent(site);
  const files: Record<string, FileContent> = {
    ...(!started && starterContent(options.title)),
    ...(options.withGitignore !== false && { '.gitignore': gitignoreText }),
    ...(workflow && { [workflows[workflow].path]: workflowText(workflow, options) }),
    ...(discussions?.commits === false && { 'content/.gitignore': syncedPaths }),
    ...(needsPackage(site, options) && {
      [packagePath]: options.pack(),
      // Many repositories ignore `*.tgz`.
      [`${posix.dirname(packagePath)}/.gitignore`]: '!*.tgz\n',
    }),
  };
  const [written, kept]: [string[], string[]] = [[], started ? ['content'] : []];
  for (const [path, content] of Object.entries(files)) {
    const file = join(site, path);
    if (path === packagePath) rmSync(file, { force: true });
    if (isTaken(file)) {
      kept.push(path);
      continue;
    }
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content, { flag: 'wx' });
    written.push(path);
  }
  return { written, kept };
}
