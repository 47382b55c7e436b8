import { once } from 'node:events';
import type { Command } from 'commander';
import { groupWarnings } from '../../model/grouped-warnings.ts';
import { wholePosts } from '../../model/summary.ts';
import { siteArgument, siteFolder } from '../arguments.ts';
import { printProblems } from '../terminal.ts';

const examples = `
Examples:
  responsa export > posts.jsonl
  responsa export my-site | head -n 1`;

export function register(program: Command): void {
  program
    .command('export')
    .description('print every post, one JSON object a line')
    .addArgument(siteArgument())
    .addHelpText('after', examples)
    .action(exportPosts);
}

async function exportPosts(site: string): Promise<void> {
  const { readSoundSite } = await import('../../build/read-site.ts');
  const { exportRecord } = await import('../../loader/export-record.ts');
  const read = await readSoundSite(siteFolder(site));
  printProblems(groupWarnings(read.problems, read.community));
  for (const post of wholePosts(read)) {
    const line = `${escapeControls(JSON.stringify(exportRecord(post)))}\n`;
    if (!process.stdout.write(line)) await once(process.stdout, 'drain');
  }
}

/** JSON allows these as they are, but a terminal obeys some, and others end a line for some readers. */
function escapeControls(json: string): string {
  return json.replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
