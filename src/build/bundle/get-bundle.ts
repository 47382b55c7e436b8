import { fork } from 'node:child_process';
import { extname } from 'node:path';
import { awaitedLater } from '../awaited-later.ts';
import { scratchFolder } from '../scratch.ts';
import type { Bundle, BundleRequest } from './bundle.ts';
import { storedBundle } from './stored-bundles.ts';

export interface BundleOrder {
  readonly request: BundleRequest;
  /** An empty folder for Astro to work in. */
  readonly root: string;
}

export type BundleReply = { readonly bundle: Bundle } | { readonly error: string };

/** Astro and Vite heed these, but a bundle serves all builds, whatever their environment. */
const bundlerSettings =
  /^(?:VITE|ASTRO_|PUBLIC_|(?:TEST|MODE|DEV|PROD|SSR|SITE|BASE_URL|ASSETS_PREFIX)$)/;

function bundlerEnvironment(): NodeJS.ProcessEnv {
  const others = Object.entries(process.env).filter(([name]) => !bundlerSettings.test(name));
  return { ...Object.fromEntries(others), NODE_ENV: 'production' };
}

async function bundleElsewhere(request: BundleRequest, signal: AbortSignal): Promise<Bundle> {
  const file = new URL(`./bundle-process${extname(import.meta.url)}`, import.meta.url);
  const order: BundleOrder = { request, root: scratchFolder() };
  const child = fork(file, {
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    env: bundlerEnvironment(),
    serialization: 'advanced',
    signal,
    killSignal: 'SIGKILL',
  });
  const stop = (): void => {
    child.kill('SIGKILL');
  };
  // First, so that it writes nothing more into the folders that other handlers remove.
  process.prependListener('exit', stop);
  const reply = await new Promise<BundleReply>((resolve, reject) => {
    child.on('message', resolve).on('error', reject);
    child.on('exit', (status, cause) => {
      reject(new Error(`Astro's process ended with ${cause ?? String(status)}.`));
    });
    child.send(order);
  }).finally(stop);
  if ('error' in reply) throw new Error(reply.error);
  return reply.bundle;
}

/** Starts to fetch or make the bundle, beside other work. */
export function getBundle(request: BundleRequest, signal: AbortSignal): Promise<Bundle> {
  return awaitedLater(storedBundle(request, () => bundleElsewhere(request, signal)));
}
