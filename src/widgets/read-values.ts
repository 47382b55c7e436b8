import { BadInput } from './bad-input.ts';
import { matchName, suggestName } from './choice.ts';
import type { WidgetContext } from './widget.ts';

/** The whole number in a field. Full-width digits and a true minus sign count too. */
export function readInteger(field: string, text: string, { say }: WidgetContext): number {
  const plain = text.normalize('NFKC').replace('−', '-').trim();
  if (plain === '') throw new BadInput(field, say('widget.noNumber'));
  if (!/^[+-]?\d+$/.test(plain)) throw new BadInput(field, say('widget.notANumber', { text }));
  if (!Number.isSafeInteger(Number(plain))) throw new BadInput(field, say('widget.tooManyDigits'));
  return Number(plain) || 0;
}

/** The one of `choices` that an option names, in any case. */
export function readChoice(field: string, text: string, choices: readonly string[]): string {
  const choice = matchName(text, choices);
  if (choice !== undefined) return choice;
  throw new BadInput(field, `"${text}" is not known. ${suggestName(text, choices)}`);
}
