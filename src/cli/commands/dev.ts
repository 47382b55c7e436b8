import type { Command } from 'commander';
import { realPath } from '../../loader/folder/real-path.ts';
import {
  baseOption,
  defaultPort,
  portOption,
  siteArgument,
  siteFolder,
} from '../options/arguments.ts';
import { freePort } from '../serving/free-port.ts';
import { note } from '../terminal/messages.ts';

async function run(site: string, flags: { port?: number; base?: string }): Promise<void> {
  const siteDir = realPath(siteFolder(site));
  const port = await freePort(flags.port ?? defaultPort, { exactly: flags.port !== undefined });
  const { startDev } = await import('../../integration/dev/start.ts');
  console.log(await startDev({ siteDir, port, base: flags.base ?? '/' }));
  note('Saved posts show at once. Ctrl-C stops the server.');
}

export function register(program: Command): void {
  program
    .command('dev')
    .description('serve the site while you write, with live reload')
    .addArgument(siteArgument())
    .addOption(portOption())
    .addOption(baseOption())
    .addHelpText('after', '\nExamples:\n  responsa dev\n  responsa dev my-site --port 8080')
    .action(run);
}
