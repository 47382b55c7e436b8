import type { ImportedSettings } from '../../sync/save-settings.ts';
import type { Conversion } from './conversion.ts';
import { originName } from './credit.ts';

/** The sites in other languages say so in their address, as `pt.stackoverflow.com` does. */
function languageOf(host: string): string | undefined {
  if (/^rus\.(?:meta\.)?stackexchange\.com$/.test(host)) return 'ru';
  return /^(es|ja|pt|ru)\.(?:meta\.)?stackoverflow\.com$/.exec(host)?.[1];
}

/** What `site.yaml` holds. */
export function siteSettings({ origin, dump }: Conversion): ImportedSettings {
  const { delimiter } = dump.math;
  const name = originName(origin);
  return {
    title: `${name} archive`,
    description: `Questions and answers from ${name}, with the history of every post.`,
    language: languageOf(name),
    license: 'CC BY-SA',
    dialect: 'stackexchange',
    ...(delimiter && { math: true, mathDelimiter: delimiter }),
    origin,
    originRedirects: origin === undefined ? undefined : true,
  };
}
