import type { DateTimeException, ErrorFacts } from '../calendar/errors.ts';
import { isBadInput } from './bad-input.ts';
import type { WidgetContext } from './widget.ts';
import { isWidgetWord, widgetWords } from './words.ts';

/** By name, since a widget that has no dates must not load the calendar library. */
function isLibraryError(error: unknown): error is DateTimeException {
  return error instanceof RangeError && /^(?:DateTime|UnsupportedTemporal)/.test(error.name);
}

function sentenceFor(facts: ErrorFacts, { say, locales }: WidgetContext): string {
  if (facts.kind === 'range') {
    const key = `widget.field.${facts.field.replace(/(?<=^month)OfYear$|(?<=^day)OfMonth$/, '')}`;
    return say('widget.error.range', {
      ...facts,
      field: isWidgetWord(key) ? say(key) : facts.field,
    });
  }
  const { date, first, last } = facts;
  const era = facts.era.getDisplayName('short', locales);
  const side = first && last ? 'outside' : first ? 'before' : 'after';
  return say(`widget.error.${side}Era`, { date, era, first: first ?? '', last: last ?? '' });
}

/** What a reader is told. The calendar library's own messages are fuller, but only in English. */
export function errorText(error: RangeError, context: WidgetContext): string {
  const cause = isBadInput(error) ? error.cause : error;
  const general = context.say('widget.error.general');
  if (!isLibraryError(cause) || general === widgetWords['widget.error.general']) {
    return error.message;
  }
  return cause.facts ? sentenceFor(cause.facts, context) : general;
}
