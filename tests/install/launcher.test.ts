import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { isNewEnough } from '../../bin/newer-node.js';
import { isSupported } from '../../bin/node-range.js';
import manifest from '../../package.json' with { type: 'json' };
import { bin, temporaryFolder, userEnvironment } from '../support/sites.ts';

function onNode20(args: string[], variables = {}, version = '20.19.0') {
  const pretend = `Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
  return spawnSync(
    process.execPath,
    ['--import', `data:text/javascript,${pretend}`, bin, ...args],
    {
      cwd: temporaryFolder(),
      env: userEnvironment({ RESPONSA_NO_RELAUNCH: '', ...variables }),
      encoding: 'utf8',
    },
  );
}

test('Node is new enough where Astro runs on it', () => {
  expect(
    ['20.19.0', '22.23.3', '22.23.4', '22.100.0', '23.11.0', '24.0.0', '26.1.0'].filter(
      isNewEnough,
    ),
  ).toEqual(['22.23.4', '22.100.0', '24.0.0', '26.1.0']);
});

test('on Node 20 the launcher says in one line that it runs on a newer Node, and does', () => {
  const { status, stdout, stderr } = onNode20(['--version']);
  expect(stderr).toMatch(/^[^\n]*Node 24 from npm[^\n]*RESPONSA_NO_RELAUNCH[^\n]*\n$/);
  expect(stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(status).toBe(0);
});

test("it passes on the command's exit status", () => {
  expect(onNode20(['check']).status).toBe(1);
  expect(onNode20(['no-such-command']).status).toBe(2);
});

test('it can be told not to, and then says what it needs', () => {
  const { status, stdout, stderr } = onNode20(['--version'], { RESPONSA_NO_RELAUNCH: '1' });
  expect(stderr).toMatch(/^Responsa needs Node 22\.23\.4 or newer.*Install a newer Node\.\n$/);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
});

test('the range of engines is the one that the launcher holds to', () => {
  expect(manifest.engines.node).toBe('^20.19.0 || >=22.12.0');
  const versions = [
    '18.20.8',
    '20.18.3',
    '20.19.0',
    '20.20.2',
    '21.7.3',
    '22.11.0',
    '22.12.0',
    '23.0.0',
  ];
  expect(versions.filter(isSupported)).toEqual(['20.19.0', '20.20.2', '22.12.0', '23.0.0']);
});

test('below that range, one sentence says what to install', () => {
  const { status, stdout, stderr } = onNode20(['--version'], {}, '20.18.3');
  expect(stderr).toMatch(/^Responsa needs Node 20\.19.* install Node 24 [^\n]*\n$/);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
});

test('the scripts that run before Node 24 is installed are plain JavaScript', () => {
  const before = Object.entries(manifest.scripts).filter(([name]) => name.startsWith('pre'));
  expect(before.filter(([, script]) => /\.ts\b/.test(script))).toEqual([]);
});
