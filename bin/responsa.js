#!/usr/bin/env node
// This file and its neighbours run on Nodes that are too old for the rest: keep their syntax plain.
import { existsSync } from 'node:fs';
import module from 'node:module';
import { isNewEnough, relaunch } from './newer-node.js';
import { refuseOldNode } from './node-range.js';

/** @returns {Promise<void>} */
async function main() {
  if (refuseOldNode()) return;
  if (!isNewEnough(process.versions.node)) return relaunch();
  // Through the environment, so that the processes and threads of a build share it.
  const { directory } = module.enableCompileCache();
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
  // A checkout runs its source, so it never runs a stale build. The package has only `lib/`.
  const source = new URL('../src/cli/main.ts', import.meta.url);
  const compiled = new URL('../lib/cli/main.js', import.meta.url);
  await import((existsSync(source) ? source : compiled).href);
}

void main();
