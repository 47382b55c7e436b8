import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const repository = resolve(import.meta.dirname, '../..');
export const bin = join(repository, 'bin/responsa.js');

const scratch = mkdtempSync(join(tmpdir(), 'responsa-test-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** An empty folder that goes when the tests end. */
export function temporaryFolder() {
  return mkdtempSync(join(scratch, 'site-'));
}

/** Writes files, by path, into a new or given folder. */
export function writeFiles(files: Record<string, string | Uint8Array>, folder = temporaryFolder()) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** The environment of a user's shell: Vite reads the variables that test runners set. */
export function userEnvironment(extra: Record<string, string> = {}) {
  const runners = /^(VITEST|NODE_ENV$|TEST$|MODE$|DEV$|PROD$|SSR$|BASE_URL$|FORCE_COLOR$)/;
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !runners.test(name))),
    RESPONSA_CACHE_DIR: join(repository, 'node_modules/.cache/responsa'),
    ...extra,
  };
}

export function responsa(
  args: string[],
  options: { cwd?: string; env?: Record<string, string> } = {},
) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
    cwd: options.cwd,
    env: userEnvironment(options.env),
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  return { status, stdout, stderr };
}

/** Runs a command that must succeed, and returns what it printed. */
export function succeed(args: string[], options: Parameters<typeof responsa>[1] = {}) {
  const { status, stdout, stderr } = responsa(args, options);
  if (status !== 0) throw new Error(`responsa ${args.join(' ')} ended with ${status}:\n${stderr}`);
  return stdout;
}

/** Builds a site into a new folder, and returns that. */
export function build(site: string, flags: string[] = []) {
  const out = join(temporaryFolder(), 'out');
  succeed(['build', site, '--out', out, ...flags]);
  return out;
}

export interface Server {
  /** Ends with the base path and a slash. */
  url: string;
  stop(): void;
}

/** The address that a starting server prints. */
export function whenServing(child: ChildProcessWithoutNullStreams): Promise<string> {
  let output = '';
  child.stderr.on('data', (chunk) => (output += chunk));
  return new Promise((started, failed) => {
    child.stdout.on('data', (chunk) => {
      const url = /http:\/\/127\.0\.0\.1\S+/.exec(String(chunk))?.[0];
      if (url) started(url);
    });
    child.on('exit', () => failed(new Error(`The server stopped:\n${output}`)));
  });
}

/** Starts `preview` or `dev` on a free port. */
export async function serve(args: string[]): Promise<Server> {
  const child = spawn(process.execPath, [bin, ...args, '--port', '0'], { env: userEnvironment() });
  return { url: await whenServing(child), stop: () => void child.kill() };
}

export function buildAndServe(site: string, flags: string[] = []) {
  return serve(['preview', site, '--out', build(site, flags)]);
}

export const dumpNames = ['beer', 'raspberrypi-meta'];

/** The folder of a real Stack Exchange dump, where `RESPONSA_DUMPS` provides it. */
export function dumpFolder(name: string) {
  const folder = process.env.RESPONSA_DUMPS && resolve(process.env.RESPONSA_DUMPS, name);
  return folder && existsSync(folder) ? folder : undefined;
}
