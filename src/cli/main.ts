import { Command } from 'commander';
import { manifest } from '../build/code-version.ts';
import { register as build } from './commands/build.ts';
import { register as check } from './commands/check.ts';
import { register as dev } from './commands/dev.ts';
import { register as diff } from './commands/diff.ts';
import { register as exportPosts } from './commands/export.ts';
import { register as fetchImages } from './commands/fetch-images.ts';
import { register as importPosts } from './commands/import.ts';
import { register as init } from './commands/init.ts';
import { register as merge } from './commands/merge.ts';
import { register as newPost } from './commands/new.ts';
import { register as preview } from './commands/preview.ts';
import { register as revise } from './commands/revise.ts';
import { register as search } from './commands/search.ts';
import { register as sync } from './commands/sync.ts';
import { register as words } from './commands/words.ts';
import { endCleanly, reportFailure } from './endings.ts';
import { beQuiet } from './terminal/messages.ts';

const commands = [
  init,
  dev,
  build,
  merge,
  preview,
  check,
  search,
  newPost,
  revise,
  diff,
  importPosts,
  sync,
  fetchImages,
  exportPosts,
  words,
];

const examples = `
Examples:
  responsa init my-site && responsa dev my-site
  responsa import stackexchange beer.stackexchange.com.7z beer && responsa build beer

Run "responsa <command> --help" for a command's options.`;

function acceptQuiet(command: Command): void {
  command.option('--quiet', 'print results and problems only').on('option:quiet', beQuiet);
  command.commands.forEach(acceptQuiet);
}

const program = new Command('responsa')
  .description('Build a Q&A site, with history and search, from a folder of Markdown.')
  .version(manifest.version, '-v, --version')
  .addHelpText('after', examples)
  .enablePositionalOptions()
  .exitOverride();
for (const register of commands) register(program);
acceptQuiet(program);

endCleanly();
try {
  await program.parseAsync();
} catch (error) {
  // Work on other threads and in other processes must not keep a failed command alive.
  process.exitCode = reportFailure(error);
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}
