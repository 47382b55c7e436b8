import { speaker } from '../model/words.ts';
import { wordingIn } from '../translations/index.ts';
import { readSiteFile } from './sync/site-file.ts';
import { importWords, type SayImport } from './words.ts';

export interface ImportLanguage {
  /** For `site.yaml`. */
  readonly language: string | undefined;
  readonly say: SayImport;
}

/** The language that was asked for; else the site's, so that a sync keeps it; else the origin's. */
export function importLanguage(
  content: string,
  asked: string | undefined,
  ofOrigin?: string,
): ImportLanguage {
  const site = readSiteFile(content)?.data;
  const language = asked ?? site?.language ?? ofOrigin;
  const wording = wordingIn(language ?? 'en', Object.fromEntries(site?.words ?? []));
  return { language, say: speaker(importWords, wording) };
}
