import { type ChronoLocalDate, Chronology, type Era } from '../../calendar/index.ts';
import {
  type Content,
  type WidgetContext,
  defineWidget,
  html,
  type Html,
  table,
} from '../define.ts';
import { calendarField, dateIn, iso, readCalendar, readEra } from './calendars.ts';
import { dateText, eraName } from './names.ts';

type State = Readonly<Record<'calendar' | 'era', string>>;

/** An era's ends as ISO dates; null where it has none. */
interface Span {
  readonly era: Era;
  readonly first: ChronoLocalDate | null;
  readonly last: ChronoLocalDate | null;
}

/** How long an era without an end is drawn. Up to today, it would change from build to build. */
const openEndedYears = 25;

function spanOf(chronology: Chronology, era: Era): Span {
  const next = chronology.eras().find(({ value }) => value === era.value + 1);
  return {
    era,
    first: era.start && iso.date(era.start),
    last: next?.start ? iso.date(next.start).minus(1, 'days') : null,
  };
}

function chosenIn({ calendar, era }: State): Span {
  const chronology = Chronology.of(calendar);
  return spanOf(chronology, chronology.eraOf(era));
}

function segment({ era, first, last }: Span, isChosen: boolean, context: WidgetContext): Html {
  const years = first && last ? first.until(last, 'years') : openEndedYears;
  return html`<li style="--years: ${years}" ${!first && 'data-no-start'} ${!last && 'data-no-end'}>
    <button
      type="button"
      name="era"
      value="${era.name}"
      aria-pressed="${String(isChosen)}"
      ${isChosen && 'data-current'}
    >
      ${eraName(era, context)} <small>${first?.year ?? '…'}</small>
    </button>
  </li>`;
}

function endCells(
  calendar: string,
  day: ChronoLocalDate | null,
  context: WidgetContext,
): Content[] {
  if (!day) return [context.say('widget.eras.none'), ''];
  const date = dateIn(Chronology.of(calendar), day, context);
  if (typeof date === 'string') return [html`<span class="muted">${date}</span>`, ''];
  return [dateText(date, context), context.say('widget.eras.days', { count: date.lengthOfYear })];
}

export default defineWidget<State>({
  options: { calendar: 'Japanese', era: '' },
  label: ({ say }) => say('widget.eras'),

  start({ calendar, era }) {
    const chronology = readCalendar('calendar', calendar);
    return { calendar: chronology.id, era: readEra(chronology, era).name };
  },

  controls: ({ calendar }, context) => calendarField(calendar, context),

  summary(state, context) {
    const { say } = context;
    const { era, first, last } = chosenIn(state);
    const values = {
      era: eraName(era, context),
      value: era.value,
      first: String(first),
      last: String(last),
    };
    if (!first) return say('widget.eras.backwards', values);
    return say(last ? 'widget.eras.closed' : 'widget.eras.open', values);
  },

  details(state, context) {
    const { say } = context;
    const chronology = Chronology.of(state.calendar);
    const { era: chosen, first, last } = chosenIn(state);
    const line = chronology
      .eras()
      .map((era) => segment(spanOf(chronology, era), era === chosen, context));
    const ends = table(
      [say('widget.eras.day'), say('widget.date'), say('widget.eras.yearLength')],
      [
        [say('widget.eras.first'), ...endCells(state.calendar, first, context)],
        [say('widget.eras.last'), ...endCells(state.calendar, last, context)],
      ],
    );
    return html`<ol class="widget-eras" dir="ltr">
        ${line}
      </ol>
      ${ends}`;
  },

  update: (state, { name, value }) =>
    name === 'era'
      ? { ...state, era: value }
      : { calendar: value, era: readEra(Chronology.of(value)).name },

  press(state, { key }) {
    const names = Chronology.of(state.calendar).eras().map(String);
    const at = names.indexOf(state.era);
    const index = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: names.length - 1 }[key];
    return index === undefined ? null : { ...state, era: names[index] ?? state.era };
  },
});
