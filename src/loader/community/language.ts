import { knownLanguageTag } from '../../model/language.ts';
import type { ParsedFile } from '../documents/parsed-file.ts';
import { quote, type Report } from '../report.ts';

/** The language that a post or help page states. A tag's key of this name is about its code. */
export function statedLanguage(
  { matter }: ParsedFile<{ readonly language?: string | undefined }>,
  report: Report,
): string | undefined {
  const typed = matter.data.language;
  if (typed === undefined) return undefined;
  const language = knownLanguageTag(typed);
  if (language === undefined) {
    const cause = `The language ${quote(typed)} is not known, so it is ignored.`;
    report.warn(matter.at('language'), `${cause} Write a tag such as en, de or pt-BR.`);
  }
  return language;
}
