// This is JavaScript because, after a first install, the shell of `pretest` still runs the user's Node.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { findChromium } from './find-program.js';

/** @typedef {readonly [command: string, ...args: string[]]} Step */

/**
 * Ways to get a Chromium from the system, each a list of commands that need root.
 * @type {readonly (readonly Step[])[]}
 */
const packageManagers = [
  [
    ['apt-get', 'update'],
    [
      'apt-get',
      'install',
      '--yes',
      '--no-install-recommends',
      'chromium-headless-shell',
      'fonts-dejavu-core',
    ],
  ],
  [['apt-get', 'install', '--yes', '--no-install-recommends', 'chromium', 'fonts-dejavu-core']],
  [['dnf', 'install', '--assumeyes', 'chromium']],
  [['apk', 'add', 'chromium']],
];

/**
 * @param {Step} step
 * @returns {boolean}
 */
function succeeds([command, ...args]) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { stdio: 'inherit', env, timeout: 900_000 }).status === 0;
}

/** @returns {boolean} */
function hasBrowser() {
  return existsSync(findChromium() ?? chromium.executablePath());
}

/** @returns {boolean} */
function install() {
  // Tests never ask for a password, and never raise their own rights.
  const ofSystem = process.getuid?.() === 0 ? packageManagers : [];
  const playwright = fileURLToPath(import.meta.resolve('@playwright/test/cli'));
  /** @type {Step} */
  const download = [process.execPath, playwright, 'install', 'chromium'];
  return [...ofSystem, [download]].some((steps) => steps.every(succeeds) && hasBrowser());
}

const { CHROMIUM_PATH } = process.env;
if (CHROMIUM_PATH && !hasBrowser()) {
  console.error(`CHROMIUM_PATH is ${CHROMIUM_PATH}, which does not exist. Correct it or unset it.`);
  process.exitCode = 1;
} else if (!hasBrowser() && !install()) {
  console.error(
    [
      'The browser tests need Chromium, and none could be installed. Install it:',
      '  Debian   sudo apt-get install chromium',
      '  Fedora   sudo dnf install chromium',
      '  others   npx playwright install chromium',
      'or set CHROMIUM_PATH to a Chromium or Chrome that you have.',
    ].join('\n'),
  );
  process.exitCode = 1;
}
