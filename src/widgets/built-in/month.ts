import { type ChronoLocalDate, Chronology } from '../../calendar/index.ts';
import {
  actionButton,
  blame,
  type WidgetContext,
  defineWidget,
  html,
  inputField,
  type Key,
  readChoice,
} from '../define.ts';
import { calendarField, readCalendar, readDate } from './calendars.ts';
import { columnOf, daysOfMonth, monthGrid, weekdays } from './month-grid.ts';
import { dateText } from './names.ts';

type State = Readonly<Record<'calendar' | 'date' | 'weekStart', string>>;
type Step = Partial<Record<'days' | 'months' | 'years', number>>;

function chosenIn({ calendar, date }: State, context: WidgetContext): ChronoLocalDate {
  return readDate(Chronology.of(calendar), date, context);
}

function moved(state: State, step: Step, context: WidgetContext): State {
  return { ...state, date: String(chosenIn(state, context).plus(step).toPlainDate()) };
}

/** The keys of a date picker, as the ARIA practices have them. */
function stepFor({ key, shiftKey }: Key, column: number): Step | undefined {
  const page = shiftKey ? 'years' : 'months';
  const steps: Record<string, Step> = {
    ArrowLeft: { days: -1 },
    ArrowRight: { days: 1 },
    ArrowUp: { days: -7 },
    ArrowDown: { days: 7 },
    Home: { days: -column },
    End: { days: 6 - column },
    PageUp: { [page]: -1 },
    PageDown: { [page]: 1 },
  };
  return steps[key];
}

export default defineWidget<State>({
  options: { date: '1989-01-08', calendar: 'Japanese', weekStart: 'monday' },
  label: ({ say }) => say('widget.month'),

  start: ({ date, calendar, weekStart }) => ({
    date,
    calendar: readCalendar('calendar', calendar).id,
    weekStart: readChoice('weekStart', weekStart, weekdays),
  }),

  controls(state, context) {
    const { say } = context;
    return [
      calendarField(state.calendar, context),
      inputField({ name: 'date', label: say('widget.isoDate'), value: state.date, size: 10 }),
      html`<span class="widget-steps">
        ${actionButton({ name: 'step', value: '-1', label: say('widget.month.previous'), symbol: '‹' })}
        ${actionButton({ name: 'step', value: '1', label: say('widget.month.next'), symbol: '›' })}
      </span>`,
    ];
  },

  summary(state, context) {
    const { locales, say } = context;
    const date = chosenIn(state, context);
    // A month in which an era begins lies in two years.
    const years = blame('date', () => daysOfMonth(date))
      .filter((day, index, days) => day.era !== days[index - 1]?.era)
      .map((day) => day.toLocaleString(locales, { era: 'short', year: 'numeric' }));
    const month = date.toLocaleString(locales, { month: 'long' });
    return say('widget.month.title', { month, years: years.join(' – ') });
  },

  details(state, context) {
    const date = chosenIn(state, context);
    const values = { date: dateText(date, context), day: date.dayOfYear, days: date.lengthOfYear };
    return html`${monthGrid(date, state.weekStart, context)}
      <p class="widget-note">${context.say('widget.month.chosen', values)}</p>`;
  },

  update: (state, { name, value }, context) =>
    name === 'step'
      ? moved(state, { months: Number(value) }, context)
      : { ...state, [name]: value },

  press(state, key, context) {
    const step = stepFor(key, columnOf(chosenIn(state, context), state.weekStart));
    return step ? moved(state, step, context) : null;
  },
});
