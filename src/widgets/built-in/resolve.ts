import { Chronology, type DateField, type ResolverStyle } from '../../calendar/index.ts';
import { attempt } from '../bad-input.ts';
import { type WidgetContext, defineWidget, html, inputField, readInteger } from '../define.ts';
import { errorText } from '../error-text.ts';
import { calendarField, eraField, readCalendar, readEra } from './calendars.ts';
import { dateText, eraName } from './names.ts';

/** The library's field behind each option, in the order in which they are shown. */
const libraryFields = {
  era: 'era',
  yearOfEra: 'yearOfEra',
  year: 'year',
  prolepticMonth: 'prolepticMonth',
  month: 'monthOfYear',
  alignedWeekOfYear: 'alignedWeekOfYear',
  alignedWeekOfMonth: 'alignedWeekOfMonth',
  dayOfYear: 'dayOfYear',
  day: 'dayOfMonth',
  alignedDayOfWeekInYear: 'alignedDayOfWeekInYear',
  alignedDayOfWeekInMonth: 'alignedDayOfWeekInMonth',
  dayOfWeek: 'dayOfWeek',
  epochDay: 'epochDay',
} as const satisfies Record<string, DateField>;

type Name = keyof typeof libraryFields;
/** Holds only the fields that are shown. */
type State = Readonly<{ calendar: string } & Partial<Record<Name, string>>>;

interface Outcome {
  readonly style: ResolverStyle;
  readonly resolved: boolean;
  readonly result: string;
  readonly reason?: string;
}

const names = Object.keys(libraryFields) as Name[];
const styles = ['strict', 'smart', 'lenient'] as const;
const usualFields = { year: '2023', month: '2', day: '31' };

function filledIn(state: State): Name[] {
  return names.filter((name) => state[name]?.trim());
}

function outcomesOf(state: State, context: WidgetContext): Outcome[] {
  const { say } = context;
  const chronology = Chronology.of(state.calendar);
  const read = (name: Name, text = ''): number =>
    name === 'era' ? chronology.eraOf(text).value : readInteger(name, text, context);
  const values = new Map(
    filledIn(state).map((name) => [libraryFields[name], read(name, state[name])]),
  );
  if (values.size === 0) throw new RangeError(say('widget.resolve.noFields'));

  return styles.map((style) => {
    const date = attempt(() => chronology.resolveDate(values, style));
    if (date instanceof RangeError) {
      return {
        style,
        resolved: false,
        result: say('widget.resolve.error'),
        reason: errorText(date, context),
      };
    }
    if (date) return { style, resolved: true, result: dateText(date, context) };
    const reason = say('widget.resolve.tooFew');
    return { style, resolved: false, result: say('widget.resolve.noDate'), reason };
  });
}

export default defineWidget<State>({
  options: { calendar: 'ISO', ...Object.fromEntries(names.map((name) => [name, ''])) },
  label: ({ say }) => say('widget.resolve'),

  start(options) {
    const chronology = readCalendar('calendar', options.calendar);
    const given = filledIn(options);
    return {
      calendar: chronology.id,
      ...(given.every((name) => name in usualFields) && usualFields),
      ...Object.fromEntries(given.map((name) => [name, options[name]])),
      ...(given.includes('era') && { era: readEra(chronology, options.era).name }),
    };
  },

  controls: (state, context) => [
    calendarField(state.calendar, context),
    names.map((name) => {
      const value = state[name];
      if (value === undefined) return null;
      if (name === 'era') return eraField(state.calendar, value, context);
      return inputField({ name, label: context.say(`widget.field.${name}`), value, size: 5 });
    }),
  ],

  summary(state, context) {
    const { say } = context;
    const results = new Set(outcomesOf(state, context).map(({ result }) => result));
    const shown = (name: Name, text = ''): string =>
      name === 'era' ? eraName(Chronology.of(state.calendar).eraOf(text), context) : text;
    const fields = filledIn(state)
      .map((name) => `${say(`widget.field.${name}`)} ${shown(name, state[name])}`)
      .join(', ');
    return say(results.size === 1 ? 'widget.resolve.agree' : 'widget.resolve.differ', { fields });
  },

  details(state, context) {
    const cards = outcomesOf(state, context).map(
      ({ style, resolved, result, reason }) =>
        html`<div data-style="${style}" ${resolved && 'data-resolved'}>
          <dt>${context.say(`widget.resolve.${style}`)}</dt>
          <dd><b>${result}</b> ${reason}</dd>
        </div>`,
    );
    return html`<dl class="widget-styles">${cards}</dl>`;
  },

  update(state, { name, value }) {
    const needsEra = name === 'calendar' && 'era' in state;
    return {
      ...state,
      [name]: value,
      ...(needsEra && { era: readEra(Chronology.of(value)).name }),
    };
  },
});
