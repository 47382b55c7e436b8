import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { readMarker } from '../../build/output/marker.ts';
import { UsageError } from '../../model/usage-error.ts';
import { defaultPort, portOption, siteArgument } from '../options/arguments.ts';
import { freePort, loopback } from '../serving/free-port.ts';
import { note } from '../terminal/messages.ts';

async function run(site: string, flags: { out?: string; port?: number }): Promise<void> {
  const outDir = flags.out ?? (readMarker(site) ? site : join(site, 'dist'));
  if (!existsSync(join(outDir, 'index.html'))) {
    throw new UsageError(`There is no build in ${outDir}. Run "responsa build" first.`);
  }
  const { staticHost } = await import('../serving/static-host.ts');
  const port = await freePort(flags.port ?? defaultPort, { exactly: flags.port !== undefined });
  await once(staticHost(outDir).listen(port, loopback), 'listening');
  console.log(`http://${loopback}:${port}${readMarker(outDir)?.base ?? '/'}`);
  note(`Serving ${outDir}. Ctrl-C stops the server.`);
}

export function register(program: Command): void {
  program
    .command('preview')
    .description('serve the last build on this machine')
    .addArgument(siteArgument())
    .option('--out <dir>', 'the build to serve (default: <site>/dist)')
    .addOption(portOption())
    .addHelpText('after', '\nExamples:\n  responsa preview\n  responsa preview my-site --port 8080')
    .action(run);
}
