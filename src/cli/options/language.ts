import { InvalidArgumentError, Option } from 'commander';
import { languageTag } from '../../model/language.ts';

export function languageOption(description: string): Option {
  return new Option('--language <tag>', description).argParser((typed) => {
    const tag = languageTag(typed);
    if (tag !== undefined) return tag;
    throw new InvalidArgumentError('Give a language tag such as en, de or pt-BR.');
  });
}
