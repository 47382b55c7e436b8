import { isUtf8 } from 'node:buffer';
import { knownLanguageTag } from '../../model/language.ts';
import { encodingNamed } from './legacy-decoder.ts';

/** What a site says that helps to read its files that are not Unicode. */
export interface TextHints {
  readonly encoding?: string | undefined;
  readonly language?: string | undefined;
}

/** Keys and these values are ASCII in every encoding, so they can be read before the rest. */
function valueOf(keys: string, yaml: string): string | undefined {
  const line = new RegExp(String.raw`^["']?(?:${keys})["']? *[:=] *["']?([\w -]*\w)`, 'im');
  return line.exec(yaml)?.[1];
}

function languageIn(yaml: string): string | undefined {
  const typed = valueOf('language|lang', yaml);
  return typed && knownLanguageTag(typed);
}

/** What `site.yaml` says of itself. */
export function hintsInSiteFile(bytes: Buffer): TextHints {
  if (isUtf8(bytes)) return {};
  const yaml = bytes.toString('latin1');
  const typed = valueOf('encoding', yaml);
  return { encoding: typed && encodingNamed(typed), language: languageIn(yaml) };
}

/** The language in the front matter of a file that is read as Latin-1. */
export function frontMatterLanguage(latin1: string): string | undefined {
  return languageIn(/^\s*(---|\+\+\+)[^]*?[\r\n]\1/.exec(latin1)?.[0] ?? '');
}
