import { once } from 'node:events';
import type { Command } from 'commander';
import { groupWarnings } from '../../model/grouped-warnings.ts';
import { withUnicodeEscapes } from '../../model/printable.ts';
import { wholePosts } from '../../model/summary.ts';
import { siteArgument, siteFolder } from '../options/arguments.ts';
import { printProblems } from '../terminal/messages.ts';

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
  return withUnicodeEscapes(json, /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g);
}
