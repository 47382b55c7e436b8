import type { CalendarRules } from '../day-count.ts';
import { floorDiv, floorMod } from '../integers.ts';

const firstEpochDay = -2_092_590;
const [heshvan, kislev, adarI] = [2, 3, 6];

/** Time is counted in parts, 1,080 to the hour, from six in the evening. */
const hour = 1080;
const day = 24 * hour;
const lunation = 29 * day + 12 * hour + 793;
const firstNewMoon = 5 * hour + 204;

/** Day 0 is a Monday. */
const [monday, tuesday, wednesday, friday, sunday] = [0, 1, 2, 4, 6];

const leapMonthsBefore = (year: number): number => floorDiv(7 * year - 6, 19) + 1;
const isLeapYear = (year: number): boolean => leapMonthsBefore(year + 1) > leapMonthsBefore(year);

/** The day of Tishri's mean new moon, unless one of the four rules puts the new year off. */
function newYear(year: number): number {
  const months = 12 * (year - 1) + leapMonthsBefore(year) - leapMonthsBefore(1);
  const newMoon = firstNewMoon + months * lunation;
  const [days, time] = [floorDiv(newMoon, day), floorMod(newMoon, day)];
  const weekday = floorMod(days, 7);
  const isLate =
    time >= 18 * hour ||
    // Else this year would have 356 days, or the last one 382.
    (weekday === tuesday && time >= 9 * hour + 204 && !isLeapYear(year)) ||
    (weekday === monday && time >= 15 * hour + 589 && isLeapYear(year - 1));
  const earliest = days + Number(isLate);
  const isBarred = [sunday, wednesday, friday].includes(floorMod(earliest, 7));
  return firstEpochDay + earliest + Number(isBarred);
}

/** Months have 30 and 29 days in turn. Heshvan or Kislev makes up the length of the year. */
function startOfMonth(year: number, month: number): number {
  const start = newYear(year);
  const leapDays = isLeapYear(year) ? 30 : 0;
  const surplus = newYear(year + 1) - start - leapDays - 354;
  const adjustment = month > (surplus > 0 ? heshvan : kislev) ? surplus : 0;
  const followsLeapMonth = leapDays > 0 && month > adarI;
  const regularDays = Math.ceil(29.5 * (month - (followsLeapMonth ? 2 : 1)));
  return start + regularDays + adjustment + (followsLeapMonth ? leapDays : 0);
}

export const hebrewRules: CalendarRules = {
  minYear: 1,
  maxYear: 9999,
  leapMonth: { month: adarI, countBefore: leapMonthsBefore },
  isLeapYear,
  startOfMonth,
};
