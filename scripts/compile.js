// Makes `lib/` and `schemas/`, which the package ships, here or in the folder that it is given.
// Node strips no types inside `node_modules`.
// This is JavaScript because npm runs it on the user's Node when installing from git.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/**
 * @param {string} file
 * @param {string} text
 * @returns {void}
 */
function write(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

const [out = '.'] = process.argv.slice(2);
const [lib, schemas] = [join(out, 'lib'), join(out, 'schemas')];
for (const folder of [lib, schemas]) rmSync(folder, { recursive: true, force: true });

const tsc = ['node_modules/typescript/bin/tsc', '--project', 'tsconfig.lib.json', '--outDir', lib];
const { status } = spawnSync(process.execPath, tsc, { stdio: 'inherit' });
if (status !== 0) process.exit(1);

// Astro compiles components itself, in the user's build. Only their imports need renaming.
// Translations are read as files.
for (const path of readdirSync('src', { recursive: true, encoding: 'utf8' })) {
  if (!/\.(?:astro|css|json)$/.test(path)) continue;
  const source = readFileSync(join('src', path), 'utf8');
  write(join(lib, path), source.replace(/(['"]\.\.?\/[^'"]+)\.ts(?=['"])/g, '$1.js'));
}

// Only within the checkout can the compiled code find its dependencies. `init`, which names another
// folder, runs on a Node that reads the source.
const schemaModule =
  out === '.' ? '../lib/loader/schemas/json-schemas.js' : '../src/loader/schemas/json-schemas.ts';
const loader = new URL(schemaModule, import.meta.url);
/** @type {typeof import('../src/loader/schemas/json-schemas.ts')} */
const { jsonSchemas } = await import(loader.href);
for (const [name, schema] of Object.entries(jsonSchemas())) {
  write(join(schemas, name), `${JSON.stringify(schema, null, 2)}\n`);
}
