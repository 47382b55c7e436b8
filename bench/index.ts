// `npm run bench -- [name] [its arguments]`
import { existsSync } from 'node:fs';
import { join } from 'node:path';

const names = [
  'build',
  'compact',
  'search',
  'search-index',
  'search-links',
  'search-trace',
  'languages',
  'two-languages',
  'diffs',
  'history',
  'fidelity',
  'import',
  'detection',
  'discourse',
  'folders',
  'math',
];
const [name = 'build'] = process.argv.splice(2, 1);
process.env.RESPONSA_DUMPS ??= '../shared/dumps';

if (!names.includes(name)) {
  console.error(`There is no benchmark "${name}". There are: ${names.join(', ')}.`);
  process.exitCode = 2;
} else if (!existsSync(join(process.env.RESPONSA_DUMPS, 'beer'))) {
  console.error('Set RESPONSA_DUMPS to a folder that holds the unpacked dump of beer in beer/.');
  process.exitCode = 2;
} else await import(`./${name}.ts`);
