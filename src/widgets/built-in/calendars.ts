import { type ChronoLocalDate, Chronology, type Era, IsoChronology } from '../../calendar/index.ts';
import { attempt, BadInput } from '../bad-input.ts';
import { selectField } from '../fields.ts';
import type { Html } from '../html.ts';
import { readChoice } from '../read-values.ts';
import type { WidgetContext } from '../widget.ts';
import { calendarName, eraName } from './names.ts';

export const iso = IsoChronology.INSTANCE;
export const calendarIds = Chronology.getAvailableChronologies().map(({ id }) => id);

/** The calendar that an option names: as `Chronology.of` takes it, or by its id in any case. */
export function readCalendar(field: string, name: string): Chronology {
  const exact = attempt(() => Chronology.of(name));
  return exact instanceof RangeError ? Chronology.of(readChoice(field, name, calendarIds)) : exact;
}

export function readCalendarIds(names: readonly string[]): string[] {
  return [...new Set(names.map((name) => readCalendar('calendars', name).id))];
}

/** The era of this name or value; without either, the latest. */
export function readEra(chronology: Chronology, text = ''): Era {
  const eras = chronology.eras();
  const known = text === '' ? eras.at(-1) : eras.find(({ value }) => String(value) === text);
  return known ?? chronology.eraOf(readChoice('era', text, eras.map(String)));
}

/** The day that the field `date` names in ISO, as a date of `chronology`. */
export function readDate(
  chronology: Chronology,
  text: string,
  context: WidgetContext,
): ChronoLocalDate {
  const day = attempt(() => iso.date(text.trim()));
  if (day instanceof RangeError) {
    throw new BadInput('date', context.say('widget.notADate', { text }));
  }
  const date = dateIn(chronology, day, context);
  if (typeof date === 'string') throw new BadInput('date', date);
  return date;
}

/** The same day in another calendar, or a sentence that gives the limit it lies beyond. */
export function dateIn(
  chronology: Chronology,
  day: ChronoLocalDate,
  context: WidgetContext,
): ChronoLocalDate | string {
  const days = chronology.dayCount.epochDays;
  if (days.isValidValue(day.toEpochDay())) return chronology.date(day);
  const early = day.toEpochDay() < days.minimum;
  return context.say(early ? 'widget.tooEarly' : 'widget.tooLate', {
    calendar: calendarName(chronology.id, context),
    date: String(iso.dateEpochDay(early ? days.minimum : days.maximum)),
  });
}

// Until a list can be opened it holds its value alone, for a feed reader would print all of it.

export function calendarField(value: string, context: WidgetContext): Html {
  const { say, live } = context;
  const choices = (live ? calendarIds : [value]).map((id) => ({
    value: id,
    label: calendarName(id, context),
  }));
  return selectField({ name: 'calendar', label: say('widget.calendar'), value, choices, size: 16 });
}

export function eraField(calendar: string, value: string, context: WidgetContext): Html {
  const { say, live } = context;
  const choices = Chronology.of(calendar)
    .eras()
    .filter(({ name }) => live || name === value)
    .map((era) => ({ value: era.name, label: eraName(era, context) }));
  return selectField({ name: 'era', label: say('widget.field.era'), value, choices, size: 14 });
}
