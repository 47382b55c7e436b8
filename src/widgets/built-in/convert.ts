import { type ChronoLocalDate, Chronology } from '../../calendar/index.ts';
import { attempt } from '../bad-input.ts';
import {
  blame,
  type Content,
  type WidgetContext,
  defineWidget,
  html,
  inputField,
  readInteger,
  table,
} from '../define.ts';
import {
  calendarField,
  calendarIds,
  dateIn,
  eraField,
  readCalendar,
  readCalendarIds,
  readDate,
  readEra,
} from './calendars.ts';
import { calendarName, dateInEra, dateText } from './names.ts';
import { readWrittenDate } from './read-written-date.ts';

type Fields = Readonly<Record<'calendar' | 'era' | 'year' | 'month' | 'day', string>>;

/** While there is a text, it names the day, and the fields follow it. */
type State = Fields & { readonly text: string };

function fieldsOf(date: ChronoLocalDate): Fields {
  return {
    calendar: date.chronology.id,
    era: date.era.name,
    year: String(date.yearOfEra),
    month: String(date.monthOfYear),
    day: String(date.dayOfMonth),
  };
}

function dateOf({ text, ...fields }: State, context: WidgetContext): ChronoLocalDate {
  if (text.trim()) return readWrittenDate(fields.calendar, text, context);
  const chronology = Chronology.of(fields.calendar);
  const year = readInteger('year', fields.year, context);
  const month = readInteger('month', fields.month, context);
  const day = readInteger('day', fields.day, context);
  blame('year', () => {
    chronology.range('yearOfEra').checkValidValue(year, 'yearOfEra');
    chronology.range('year').checkValidValue(chronology.prolepticYear(fields.era, year), 'year');
  });
  blame('month', () => chronology.range('monthOfYear').checkValidValue(month, 'monthOfYear'));
  return blame('day', () => chronology.date(fields.era, year, month, day));
}

/** The state's day in a calendar's fields. Where that has no such day, the numbers stay as typed. */
function fieldsIn(calendar: string, state: State, context: WidgetContext): Partial<Fields> {
  const date = attempt(() => Chronology.of(calendar).date(dateOf(state, context)));
  return date instanceof RangeError ? {} : fieldsOf(date);
}

/** The long style names no Gregorian era, and so would write 44 BC as the year 44. */
function wordsFor(date: ChronoLocalDate, { locales }: WidgetContext): string {
  return date.year >= 1
    ? date.format(locales, 'long')
    : date.toLocaleString(locales, {
        era: 'short',
        year: 'numeric',
        month: 'long',
        day: 'numeric',
      });
}

function row(calendar: string, day: ChronoLocalDate, context: WidgetContext): Content[] {
  const date = dateIn(Chronology.of(calendar), day, context);
  const name = calendarName(calendar, context);
  if (typeof date === 'string') return [name, '–', html`<span class="muted">${date}</span>`];
  const inWords = attempt(() => wordsFor(date, context));
  const plain = dateInEra(date, context);
  return [name, html`<bdi>${plain}</bdi>`, typeof inWords === 'string' && inWords];
}

export default defineWidget({
  options: { date: '2019-05-01', text: '', calendar: 'ISO', calendars: calendarIds },
  label: ({ say }) => say('widget.convert'),

  start({ date, text, calendar, calendars }, context) {
    const chronology = readCalendar('calendar', calendar);
    const state = {
      ...fieldsOf(readDate(chronology, date, context)),
      text,
      calendars: readCalendarIds(calendars),
    };
    return { ...state, ...fieldsIn(chronology.id, state, context) };
  },

  controls(state, context) {
    const numbers = (['year', 'month', 'day'] as const).map((name) =>
      inputField({ name, label: context.say(`widget.field.${name}`), value: state[name], size: 5 }),
    );
    return [
      calendarField(state.calendar, context),
      eraField(state.calendar, state.era, context),
      html`<span class="widget-group">${numbers}</span>`,
      inputField({
        name: 'text',
        label: context.say('widget.convert.text'),
        value: state.text,
        size: 24,
        dir: 'auto',
      }),
    ];
  },

  summary(state, context) {
    const date = dateOf(state, context);
    const values = { date: dateText(date, context), epochDay: date.toEpochDay() };
    return context.say('widget.convert.summary', values);
  },

  details(state, context) {
    const { say } = context;
    const date = dateOf(state, context);
    return table(
      [say('widget.calendar'), say('widget.date'), say('widget.convert.inWords')],
      state.calendars.map((calendar) => row(calendar, date, context)),
    );
  },

  update(state, { name, value }, context) {
    if (name === 'text') {
      const typed = { ...state, text: value };
      return { ...typed, ...fieldsIn(state.calendar, typed, context) };
    }
    if (name !== 'calendar') return { ...state, [name]: value, text: '' };
    // Another calendar shows the same day, but has the first say on what a text means.
    const source = state.text.trim() ? { ...state, calendar: value } : state;
    const era = readEra(Chronology.of(value)).name;
    return { ...state, calendar: value, era, ...fieldsIn(value, source, context) };
  },
});
