import { join } from 'node:path';
import { dev } from 'astro';
import { responsa } from '../responsa.ts';
import { scratchFolder } from '../../build/scratch.ts';
import { hasOwnPublicFolder } from '../../loader/notes/has-folders.ts';
import { enterAstroProject } from '../../build/astro/scratch-project.ts';

export interface DevRequest {
  readonly siteDir: string;
  readonly base: string;
  readonly port: number;
}

/** Serves a site on the loopback address, with live reload. Returns its URL. */
export async function startDev({ siteDir, base, port }: DevRequest): Promise<string> {
  const { address } = await dev({
    ...enterAstroProject(scratchFolder(), { siteDir, base }),
    publicDir: join(hasOwnPublicFolder(siteDir) ? siteDir : scratchFolder(), 'public'),
    logLevel: 'warn',
    server: { host: '127.0.0.1', port },
    integrations: [responsa({ site: siteDir })],
  });
  return `http://127.0.0.1:${address.port}${base}`;
}
