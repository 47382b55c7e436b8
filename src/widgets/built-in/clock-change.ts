import type { PlainDateTime, ZonedDateTime } from '../../calendar/temporal.ts';
import { type WidgetContext, html, type Html } from '../define.ts';

/** A change of a zone's offset, as the clock on the wall shows it. */
export interface ClockChange {
  readonly from: PlainDateTime;
  readonly to: PlainDateTime;
  /** Halfway through the gap or the overlap. */
  readonly middle: PlainDateTime;
  readonly offsets: { readonly before: string; readonly after: string };
  /** Positive for a gap. */
  readonly seconds: number;
}

function secondsBetween(start: PlainDateTime, end: PlainDateTime): number {
  return start.until(end, { largestUnit: 'seconds' }).seconds;
}

function changeAt(transition: ZonedDateTime): ClockChange {
  const before = transition.subtract({ seconds: 1 });
  const from = before.toPlainDateTime().add({ seconds: 1 });
  const to = transition.toPlainDateTime();
  const seconds = secondsBetween(from, to);
  const middle = from.add({ minutes: Math.trunc(seconds / 120) }).round('minute');
  return {
    from,
    to,
    middle,
    seconds,
    offsets: { before: before.offset, after: transition.offset },
  };
}

/** The closest change whose middle is before, or after, a local time. */
export function changeBeside(
  local: PlainDateTime,
  zone: string,
  direction: 'previous' | 'next',
): ClockChange | null {
  const sign = direction === 'next' ? 1 : -1;
  // The search starts on the far side, since no gap or overlap is longer than a day.
  const start = local.toZonedDateTime(zone).subtract({ hours: 25 * sign });
  for (
    let at = start.getTimeZoneTransition(direction);
    at;
    at = at.getTimeZoneTransition(direction)
  ) {
    const change = changeAt(at);
    if (secondsBetween(local, change.middle) * sign > 0) return change;
  }
  return null;
}

export function nearestChange(local: PlainDateTime, zone: string): ClockChange | undefined {
  const distance = ({ middle }: ClockChange): number => Math.abs(secondsBetween(local, middle));
  return [
    changeBeside(local.add({ seconds: 1 }), zone, 'previous'),
    changeBeside(local, zone, 'next'),
  ]
    .filter((change) => change !== null)
    .sort((one, other) => distance(one) - distance(other))[0];
}

function clock(time: PlainDateTime): string {
  return time.toPlainTime().toString({ smallestUnit: time.second ? 'second' : 'minute' });
}

/** Local time from left to right, with a bar for each offset and a mark where `local` is near. */
export function drawChange(
  change: ClockChange,
  local: PlainDateTime,
  { say }: WidgetContext,
): Html {
  const { from, to, offsets, seconds } = change;
  const isGap = seconds > 0;
  // The gap or the overlap is the middle third.
  const percent = Math.round(
    ((1 + secondsBetween(isGap ? from : to, local) / Math.abs(seconds)) * 100) / 3,
  );
  const mark = percent >= 0 && percent <= 100 && html`<i style="--at: ${percent}%"></i>`;
  const caption = say(isGap ? 'widget.zone.forward' : 'widget.zone.back', {
    date: String(from.toPlainDate()),
    from: clock(from),
    to: from.day === to.day ? clock(to) : `${String(to.toPlainDate())} ${clock(to)}`,
  });
  return html`<div
      class="widget-change"
      data-kind="${isGap ? 'gap' : 'overlap'}"
      dir="ltr"
      aria-hidden="true"
    >
      <span data-offset="${offsets.before}" data-clock="${clock(from)}"></span>
      <span data-offset="${offsets.after}" data-clock="${clock(to)}"></span>
      ${mark}
    </div>
    <p class="widget-note">${caption}</p>`;
}
