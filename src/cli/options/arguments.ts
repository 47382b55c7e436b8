import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { Argument, InvalidArgumentError, Option } from 'commander';
import { Routes } from '../../model/routes.ts';
import { UsageError } from '../../model/usage-error.ts';

export const defaultPort = 4321;

export function siteArgument(): Argument {
  return new Argument('[site]', 'the folder that holds content/').default(
    '.',
    'the working folder',
  );
}

export function siteFolder(site: string): string {
  if (statSync(site, { throwIfNoEntry: false })?.isDirectory()) return resolve(site);
  throw new UsageError(`${site} is not a folder. Name the folder that holds content/.`);
}

export function portOption(): Option {
  const description = `the port; 0 takes any (default: ${defaultPort}, or the next free one)`;
  return new Option('--port <n>', description).argParser((text) => {
    if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
    throw new InvalidArgumentError('Give a number from 0 to 65535.');
  });
}

export function baseOption(): Option {
  const description = 'the path below which the site is served';
  return new Option('--base <path>', description).argParser((text) => {
    const segments = text.split('/').filter((segment) => segment !== '' && segment !== '.');
    if (segments.some((segment) => segment === '..' || /[:?#\\%]/.test(segment))) {
      throw new InvalidArgumentError('Give a plain path such as /qa/. A host goes in --site-url.');
    }
    return new Routes(encodeURI(segments.join('/'))).base;
  });
}
