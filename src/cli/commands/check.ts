import type { Command } from 'commander';
import { groupWarnings } from '../../model/grouped-warnings.ts';
import { isError } from '../../model/problem.ts';
import { siteArgument, siteFolder } from '../options/arguments.ts';
import { counted, note, printProblems } from '../terminal/messages.ts';
import { PhaseClock } from '../terminal/phases.ts';

interface Flags {
  readonly json?: boolean;
  readonly strict?: boolean;
  readonly all?: boolean;
}

async function run(site: string, flags: Flags): Promise<void> {
  const siteDir = siteFolder(site);
  const { checkSite } = await import('../../build/check-site.ts');
  const { inFileOrder } = await import('../../loader/report.ts');
  const { publicFiles } = await import('../../build/output/public-files.ts');
  const { community, problems: all } = await checkSite(siteDir, new PhaseClock().run);
  const ofContent = flags.all ? all : groupWarnings(all, community);
  const problems = inFileOrder([...ofContent, ...publicFiles(siteDir).problems]);
  const errors = problems.filter(isError).length;
  const warnings = problems.length - errors;
  if (errors > 0 || (flags.strict && warnings > 0)) process.exitCode = 1;

  if (flags.json) {
    console.log(JSON.stringify({ errors, warnings, problems }));
    return;
  }
  printProblems(problems);
  const posts = counted(community.posts.size, 'post');
  note(`Checked ${posts}: ${counted(errors, 'error')}, ${counted(warnings, 'warning')}.`);
}

export function register(program: Command): void {
  program
    .command('check')
    .description('list every problem in the content, without building')
    .addArgument(siteArgument())
    .option('--json', 'print the problems as one JSON object')
    .option('--all', 'list each place of a warning, where a site with folders counts them')
    .option('--strict', 'fail on warnings too')
    .addHelpText('after', '\nExamples:\n  responsa check\n  responsa check my-site --strict --json')
    .action(run);
}
