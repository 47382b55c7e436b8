import { type ChronoLocalDate, Chronology, DateTimeParseException } from '../../calendar/index.ts';
import { attempt, BadInput } from '../bad-input.ts';
import type { WidgetContext } from '../widget.ts';
import { calendarIds } from './calendars.ts';

/** The day in the field `text`. The chosen calendar is asked first, and then each of the others. */
export function readWrittenDate(
  calendar: string,
  text: string,
  context: WidgetContext,
): ChronoLocalDate {
  for (const id of new Set([calendar, ...calendarIds])) {
    const date = attempt(() => Chronology.of(id).parse(text, 'strict', context.locales));
    if (date instanceof DateTimeParseException) continue;
    if (date instanceof RangeError) throw new BadInput('text', date.message, { cause: date });
    return date;
  }
  throw new BadInput('text', context.say('widget.convert.unread', { text }));
}
