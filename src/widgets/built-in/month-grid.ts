import type { ChronoLocalDate } from '../../calendar/index.ts';
import { type WidgetContext, html, type Html } from '../define.ts';
import { iso } from './calendars.ts';
import { eraName } from './names.ts';

export const weekdays = [
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
  'sunday',
];

/** Every month gets the most weeks that one can touch, so that paging moves nothing. */
const weeksShown = 6;
const aMonday = iso.date(2024, 1, 1);

export function columnOf(date: ChronoLocalDate, weekStart: string): number {
  return (date.dayOfWeek + 6 - weekdays.indexOf(weekStart)) % 7;
}

export function daysOfMonth(date: ChronoLocalDate): ChronoLocalDate[] {
  const first = date.with('dayOfMonth', 1);
  return Array.from({ length: date.lengthOfMonth }, (_, days) => first.plus(days, 'days'));
}

function heading(column: number, weekStart: string, { locales }: WidgetContext): Html {
  const day = aMonday.plus(weekdays.indexOf(weekStart) + column, 'days');
  const name = (weekday: 'long' | 'short'): string => day.toLocaleString(locales, { weekday });
  return html`<th scope="col" abbr="${name('long')}">${name('short')}</th>`;
}

function cell(
  day: ChronoLocalDate | undefined,
  chosen: ChronoLocalDate,
  context: WidgetContext,
): Html {
  if (!day) return html`<td></td>`;
  const isoDate = day.toPlainDate();
  const isChosen = day.isEqual(chosen);
  const era = day.era.start?.equals(isoDate) && eraName(day.era, context);
  const label = [day.format(context.locales, 'long')];
  if (era) label.push(context.say('widget.month.eraBegins', { era }));
  // Below the number: a new era, or the ISO month and day where they are not the calendar's own.
  const differs = isoDate.day !== day.dayOfMonth || isoDate.month !== day.monthOfYear;
  const note = era ? html`<mark>${era}</mark>` : differs && String(isoDate.toPlainMonthDay());
  return html`<td aria-selected="${String(isChosen)}">
    <button
      type="button"
      name="date"
      value="${String(isoDate)}"
      aria-label="${label.join(', ')}"
      ${isChosen ? 'data-current' : html`tabindex="-1"`}
    >
      ${day.dayOfMonth} <small>${note}</small>
    </button>
  </td>`;
}

export function monthGrid(
  chosen: ChronoLocalDate,
  weekStart: string,
  context: WidgetContext,
): Html {
  const days = daysOfMonth(chosen);
  const blanks = columnOf(chosen.with('dayOfMonth', 1), weekStart);
  const columns = [...weekdays.keys()];
  const weeks = Array.from({ length: weeksShown }, (_, week) =>
    columns.map((column) => cell(days[week * 7 + column - blanks], chosen, context)),
  );
  const { id } = context;
  return html`<table
      class="widget-month"
      role="grid"
      dir="ltr"
      aria-labelledby="${id}-summary"
      aria-describedby="${id}-keys"
    >
      <thead>
        <tr>
          ${columns.map((column) => heading(column, weekStart, context))}
        </tr>
      </thead>
      <tbody>
        ${weeks.map(
          (cells) =>
            html`<tr>
              ${cells}
            </tr>`,
        )}
      </tbody>
    </table>
    <span id="${id}-keys" hidden>${context.live && context.say('widget.month.keys')}</span>`;
}
