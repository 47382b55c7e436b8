import { Chronology } from '../../calendar/index.ts';
import {
  type WidgetContext,
  defineWidget,
  html,
  inputField,
  readInteger,
  table,
} from '../define.ts';
import { calendarIds, readCalendarIds } from './calendars.ts';
import { leapRule } from './leap-rules.ts';
import { calendarName } from './names.ts';

interface Judgement {
  readonly verdict: 'leap' | 'common' | 'outside';
  readonly rule: string;
}

function judge(calendar: string, year: number, context: WidgetContext): Judgement {
  const chronology = Chronology.of(calendar);
  const { years } = chronology.dayCount;
  if (!years.isValidValue(year)) {
    const range = { first: years.minimum, last: years.maximum };
    return { verdict: 'outside', rule: context.say('widget.leapYear.range', range) };
  }
  const verdict = chronology.isLeapYear(year) ? 'leap' : 'common';
  return { verdict, rule: leapRule(chronology, year, context) };
}

export default defineWidget({
  options: { year: '2000', calendars: calendarIds },
  label: ({ say }) => say('widget.leapYear'),
  start: ({ year, calendars }) => ({ year, calendars: readCalendarIds(calendars) }),

  controls: ({ year }, { say }) =>
    inputField({ name: 'year', label: say('widget.field.year'), value: year }),

  summary({ year: text, calendars }, context) {
    const year = readInteger('year', text, context);
    const leap = calendars.filter((id) => judge(id, year, context).verdict === 'leap').length;
    return context.say('widget.leapYear.summary', { year, leap, all: calendars.length });
  },

  details({ year: text, calendars }, context) {
    const { say } = context;
    const year = readInteger('year', text, context);
    const rows = calendars.map((id) => {
      const { verdict, rule } = judge(id, year, context);
      const words = say(`widget.leapYear.${verdict}`);
      return [
        calendarName(id, context),
        html`<span data-verdict="${verdict}">${words}</span>`,
        rule,
      ];
    });
    return table(
      [say('widget.calendar'), say('widget.leapYear.verdict'), say('widget.leapYear.rule')],
      rows,
    );
  },
});
