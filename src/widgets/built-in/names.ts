import type { ChronoLocalDate, Era } from '../../calendar/index.ts';
import type { WidgetContext } from '../widget.ts';
import { isWidgetWord } from '../words.ts';

export function calendarName(id: string, { say }: WidgetContext): string {
  const key = `widget.calendars.${id}`;
  return isWidgetWord(key) ? say(key) : id;
}

/** English keeps the library's names, which are those that a post's code and options use. */
export function eraName(era: Era, { locales }: WidgetContext): string {
  return /^en\b/.test(locales[0] ?? '') ? era.name : era.getDisplayName('short', locales);
}

/** A date as the library writes it, less the calendar's name: `Reiwa 1-05-01`. */
export function dateInEra(date: ChronoLocalDate, context: WidgetContext): string {
  const names = `${date.chronology.id} ${date.era.name}`;
  return String(date).replace(names, () => eraName(date.era, context));
}

/** The same, with the calendar's name unless that is ISO. */
export function dateText(date: ChronoLocalDate, context: WidgetContext): string {
  const { id } = date.chronology;
  const text = dateInEra(date, context);
  return id === 'ISO' ? text : `${calendarName(id, context)} ${text}`;
}
