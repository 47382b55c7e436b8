import { InvalidArgumentError, type Command } from 'commander';
import { inWorkspace } from '../authoring.ts';

interface Options {
  readonly from?: number;
  readonly to?: number;
  readonly json?: true;
  readonly site?: string;
}

const examples = `
Examples:
  responsa diff why-is-the-sky-blue
  responsa diff content/posts/welcome/answer-commands.md --from 1 --to 3
  responsa diff 42 --site beer --json`;

function revisionNumber(value: string): number {
  if (/^#?[1-9]\d*$/.test(value)) return Number(value.replace('#', ''));
  throw new InvalidArgumentError('Give the number of a revision. The first is 1.');
}

function run(post: string, { from, to, json, site }: Options): Promise<void> {
  return inWorkspace({ site }, post, async (workspace) => {
    const { compareRevisions } = await import('../../authoring/compare.ts');
    const { printDiff, printDiffAsJson } = await import('../terminal/diff-report.ts');
    (json ? printDiffAsJson : printDiff)(compareRevisions(post, { from, to }, workspace));
  });
}

export function register(program: Command): void {
  program
    .command('diff')
    .description('print what changed between two revisions of a post, word by word')
    .argument('<post>', "the post's id or file, or the file of a tag or a help page")
    .option('--from <n>', 'the old revision (default: the one before --to)', revisionNumber)
    .option('--to <n>', 'the new revision (default: the current one)', revisionNumber)
    .option('--json', 'print one JSON object')
    .option('--site <dir>', 'the folder of the site (default: the working folder)')
    .addHelpText('after', examples)
    .action(run);
}
