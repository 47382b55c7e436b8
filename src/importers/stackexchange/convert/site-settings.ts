import type { ImportedSettings } from '../../sync/save-settings.ts';
import type { Conversion } from './conversion.ts';
import { originName } from './credit.ts';

/** The sites in other languages say so in their address, as `pt.stackoverflow.com` does. */
export function languageOf(origin: string | undefined): string | undefined {
  const host = originName(origin);
  if (/^rus\.(?:meta\.)?stackexchange\.com$/.test(host)) return 'ru';
  return /^(es|ja|pt|ru)\.(?:meta\.)?stackoverflow\.com$/.exec(host)?.[1];
}

/** What `site.yaml` holds. */
export function siteSettings({ origin, dump, language, say }: Conversion): ImportedSettings {
  const { delimiter } = dump.math;
  const name = originName(origin);
  return {
    title: say('import.archive', { name }),
    description: say('import.questionsFrom', { name }),
    language,
    license: 'CC BY-SA',
    dialect: 'stackexchange',
    ...(delimiter && { math: true, mathDelimiter: delimiter }),
    origin,
    originRedirects: origin === undefined ? undefined : true,
  };
}
