import type { ChronoLocalDateTime, ChronoZonedDateTime } from '../../calendar/index.ts';
import { nearest } from '../../model/nearest.ts';
import { attempt } from '../bad-input.ts';
import {
  actionButton,
  BadInput,
  type WidgetContext,
  defineWidget,
  html,
  inputField,
  selectField,
  table,
} from '../define.ts';
import { iso } from './calendars.ts';
import { changeBeside, drawChange, nearestChange } from './clock-change.ts';

type State = Readonly<Record<'time' | 'zone', string>>;

interface Placement {
  readonly kind: 'gap' | 'overlap' | 'once';
  readonly readings: readonly ['moved' | 'earlier' | 'later' | 'only', ChronoZonedDateTime][];
}

/** Temporal would also take a time with an offset, and drop the offset without a word. */
const localTime = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d)?$/;

function readTime(text: string, { say }: WidgetContext): ChronoLocalDateTime {
  const time = localTime.test(text) && attempt(() => iso.localDateTime(text));
  if (!time || time instanceof RangeError) throw new BadInput('time', say('widget.notATime'));
  return time;
}

/** The zone's name as it is spelt in the database. */
function readZone(time: ChronoLocalDateTime, name: string): string {
  const zoned = attempt(() => time.atZone(name));
  if (!(zoned instanceof RangeError)) return zoned.toZonedDateTime().timeZoneId;
  const guess = nearest(name, Intl.supportedValuesOf('timeZone'));
  const unknown = `"${name}" is not a time zone. Did you mean "${String(guess)}"?`;
  throw new BadInput('zone', guess === null ? zoned.message : unknown);
}

function place(time: ChronoLocalDateTime, zone: string): Placement {
  const zoned = time.atZone(zone);
  const later = zoned.withLaterOffsetAtOverlap();
  if (!zoned.toLocalDateTime().equals(time)) return { kind: 'gap', readings: [['moved', zoned]] };
  if (later.isEqual(zoned)) return { kind: 'once', readings: [['only', zoned]] };
  return {
    kind: 'overlap',
    readings: [
      ['earlier', zoned],
      ['later', later],
    ],
  };
}

export default defineWidget<State>({
  options: { time: '2024-03-10T02:30', zone: 'America/New_York' },
  label: ({ say }) => say('widget.zone'),

  start(options, context) {
    const time = readTime(options.time, context);
    return { time: String(time), zone: readZone(time, options.zone) };
  },

  controls({ time, zone }, { say, live }) {
    const zones = new Set([zone, ...(live ? ['UTC', ...Intl.supportedValuesOf('timeZone')] : [])]);
    return [
      inputField({
        name: 'time',
        type: 'datetime-local',
        label: say('widget.zone.time'),
        value: time,
        size: 22,
      }),
      selectField({
        name: 'zone',
        label: say('widget.zone.zone'),
        value: zone,
        choices: [...zones].sort(),
        size: 19,
      }),
      html`<span class="widget-steps">
        ${actionButton({ name: 'step', value: 'previous', label: say('widget.zone.previous'), symbol: '‹' })}
        ${actionButton({ name: 'step', value: 'next', label: say('widget.zone.next'), symbol: '›' })}
      </span>`,
    ];
  },

  summary({ time, zone }, context) {
    const { kind } = place(readTime(time, context), zone);
    return context.say(`widget.zone.${kind}`, { time: time.replace('T', ' '), zone });
  },

  details({ time: text, zone }, context) {
    const { say } = context;
    const time = readTime(text, context);
    const change = nearestChange(time.toPlainDateTime(), zone);
    const rows = place(time, zone).readings.map(([reading, zoned]) => [
      say(`widget.zone.${reading}`),
      html`<bdi>${String(zoned).replace(/\[.*/, '')}</bdi>`,
      html`<bdi>${String(zoned.toInstant())}</bdi>`,
    ]);
    return [
      change && drawChange(change, time.toPlainDateTime(), context),
      table(
        [say('widget.zone.reading'), say('widget.zone.zoned'), say('widget.zone.instant')],
        rows,
      ),
    ];
  },

  update(state, { name, value }, context) {
    if (name !== 'step') return { ...state, [name]: value };
    const local = readTime(state.time, context).toPlainDateTime();
    const change = changeBeside(local, state.zone, value === 'next' ? 'next' : 'previous');
    if (!change) throw new RangeError(context.say('widget.zone.noChange', state));
    return { ...state, time: change.middle.toString({ smallestUnit: 'minute' }) };
  },
});
