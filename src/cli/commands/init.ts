import { existsSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { hosts, type Host, packagePath, workflows } from '../../authoring/workflows.ts';
import { UsageError } from '../../model/usage-error.ts';
import { noteUnignored } from '../terminal/gitignore-note.ts';
import { note } from '../terminal/messages.ts';

interface Flags {
  readonly title?: string;
  readonly from?: string;
  readonly workflow?: Host;
  readonly shards?: number;
  readonly package?: boolean;
  readonly commit: boolean;
}

async function ask(question: string): Promise<string> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  // While it reads a line, the terminal sends Ctrl-C here and not to the process.
  terminal.on('SIGINT', () => process.exit(130));
  try {
    return (await terminal.question(question)).trim();
  } catch {
    // Ctrl-D ends the input, which is no answer.
    return '';
  } finally {
    terminal.close();
  }
}

async function askForHost(): Promise<Host | undefined> {
  for (;;) {
    const answer = await ask(`Publish with Pages on ${hosts.join(' or ')}? (none) `);
    const host = hosts.find((name) => name === answer.toLowerCase());
    if (host !== undefined || /^(?:n|no|none)?$/i.test(answer)) return host;
  }
}

async function followsDiscussions(site: string): Promise<boolean> {
  const { sourceOf } = await import('../../importers/sync/site-file.ts');
  return sourceOf(site)?.source === 'github';
}

function parseShards(text: string): number {
  if (/^\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give the number of machines as a whole number, such as 8.');
}

async function checkShards(site: string, { shards, workflow }: Flags): Promise<void> {
  if (shards === undefined) return;
  if (!workflow) {
    throw new UsageError(`--shards is for a workflow. Add --workflow ${hosts.join(' or ')}.`);
  }
  const { mostShards } = workflows[workflow];
  if (shards > mostShards) {
    throw new UsageError(
      `--shards ${shards} is more than ${workflow} runs of one job. Give at most ${mostShards}.`,
    );
  }
  if (shards > 1 && workflow === 'github' && (await followsDiscussions(site))) {
    throw new UsageError(
      'The workflow that follows GitHub Discussions builds on one machine. Leave --shards out.',
    );
  }
}

async function run(site: string, flags: Flags): Promise<void> {
  for (const folder of [site, join(site, 'content')]) {
    if (existsSync(folder) && !statSync(folder).isDirectory()) {
      throw new UsageError(`${folder} is a file. Move it away, or name another folder.`);
    }
  }
  await checkShards(site, flags);
  const { hasContent, initSite } = await import('../../authoring/init.ts');
  if (flags.from !== undefined) {
    const { initFrom } = await import('../init-from.ts');
    await initFrom(site, flags.from, flags.title);
  }
  const asks = process.stdin.isTTY && process.stderr.isTTY;
  const name = basename(resolve(site));
  const title = flags.title ?? (asks && !hasContent(site) ? await ask(`Title? (${name}) `) : '');
  const workflow = flags.workflow ?? (asks ? await askForHost() : undefined);
  const syncs = workflow === 'github' && (await followsDiscussions(site));
  if (!flags.commit && !syncs) {
    throw new UsageError(
      '--no-commit is for a site that "responsa import github" made. Use it there, with --workflow github.',
    );
  }
  const { packOwnPackage: pack } = await import('../own-package.ts');
  const isNew = flags.from === undefined;
  const withPackage = flags.package ?? false;

  const { written, kept } = initSite(site, {
    title: title || name,
    workflow,
    shards: flags.shards,
    discussions: syncs ? { commits: flags.commit } : undefined,
    withPackage,
    withGitignore: isNew,
    pack,
  });
  for (const path of written) console.log(join(site, path));
  for (const path of isNew ? kept : []) {
    note(`${join(site, path)} exists, and is left as it is.`);
  }
  await noteUnignored(site);
  if (written.includes(packagePath)) {
    note(`Commit ${packagePath}. After an upgrade, renew it with "responsa init --package".`);
  } else if (workflow) {
    const file = join(site, workflows[workflow].path);
    note(`For a workflow that builds with this very Responsa, delete ${file} and run this again.`);
  }
  if (flags.shards && workflow && kept.includes(workflows[workflow].path)) {
    const file = join(site, workflows[workflow].path);
    note(`--shards has changed nothing. To use it, delete ${file} and run this again.`);
  }
  if (syncs && flags.commit && written.includes(workflows.github.path)) {
    note("The workflow commits each sync, so git's history keeps text that is deleted on GitHub.");
    note('For one that does not, delete it and run this again with --no-commit.');
  }
  note(`Next: responsa dev ${site}`);
}

export function register(program: Command): void {
  program
    .command('init')
    .description('start a site; none of your files is overwritten')
    .argument('[site]', 'the folder of the site', '.')
    .option('--from <folder>', 'publish a folder of Markdown in place, with its git history')
    .option('--title <title>', "the site's title (default: the folder's name)")
    .addOption(new Option('--workflow <host>', 'add a workflow for its Pages').choices(hosts))
    .option('--shards <n>', 'have the workflow build on so many machines at once', parseShards)
    .option('--no-commit', 'have the workflow sync GitHub Discussions without committing them')
    .option('--package', 'copy this Responsa into the site for its host to run, or renew the copy')
    .addHelpText(
      'after',
      `
Examples:
  responsa init my-site
  responsa init --from notes
  responsa init my-site --title "Team answers" --workflow github
  responsa init big-site --workflow gitlab --shards 8`,
    )
    .action(run);
}
