import type { ChronoLocalDate, Chronology, ChronoPeriod } from '../api.ts';
import { DateTimeException, unsupported } from '../errors.ts';
import { type PeriodUnit, periodUnits } from '../fields/chrono-unit.ts';
import { checkInteger, quotient } from '../integers.ts';

export class PeriodValue implements ChronoPeriod {
  readonly chronology: Chronology;
  readonly years: number;
  readonly months: number;
  readonly days: number;

  constructor(chronology: Chronology, years: number, months: number, days: number) {
    this.chronology = chronology;
    this.years = checkInteger(years, 'years');
    this.months = checkInteger(months, 'months');
    this.days = checkInteger(days, 'days');
    Object.freeze(this);
  }

  static between(start: ChronoLocalDate, end: ChronoLocalDate): ChronoPeriod {
    return start.until(end);
  }

  get units(): PeriodUnit[] {
    return [...periodUnits];
  }

  get isZero(): boolean {
    return periodUnits.every((unit) => this[unit] === 0);
  }

  get isNegative(): boolean {
    return periodUnits.some((unit) => this[unit] < 0);
  }

  get(unit: PeriodUnit): number {
    if (!periodUnits.includes(unit)) throw unsupported('unit', unit, periodUnits);
    return this[unit];
  }

  plus(other: ChronoPeriod): ChronoPeriod {
    const { years, months, days } = other.checkChronology(this.chronology);
    return this.chronology.period(this.years + years, this.months + months, this.days + days);
  }

  minus(other: ChronoPeriod): ChronoPeriod {
    return this.plus(other.negated());
  }

  multipliedBy(factor: number): ChronoPeriod {
    checkInteger(factor, 'the factor');
    return this.chronology.period(this.years * factor, this.months * factor, this.days * factor);
  }

  negated(): ChronoPeriod {
    return this.multipliedBy(-1);
  }

  normalized(): ChronoPeriod {
    const { monthsInYear, rules } = this.chronology.dayCount;
    if (rules.leapMonth) return this;
    const months = this.years * monthsInYear + this.months;
    return this.chronology.period(quotient(months, monthsInYear), months % monthsInYear, this.days);
  }

  addTo<Value>(value: { plus(period: ChronoPeriod): Value }): Value {
    return value.plus(this);
  }

  subtractFrom<Value>(value: { minus(period: ChronoPeriod): Value }): Value {
    return value.minus(this);
  }

  checkChronology(expected: Chronology): this {
    if (this.chronology.equals(expected)) return this;
    throw new DateTimeException(
      `Chronology mismatch, expected: ${expected.id}, actual: ${this.chronology.id}`,
    );
  }

  equals(other: unknown): boolean {
    return other instanceof PeriodValue && other.toString() === this.toString();
  }

  toString(): string {
    const part = (amount: number, letter: string): string => (amount ? `${amount}${letter}` : '');
    const parts = part(this.years, 'Y') + part(this.months, 'M') + part(this.days, 'D');
    const { id } = this.chronology;
    return `${id === 'ISO' ? '' : `${id} `}P${parts || '0D'}`;
  }

  toJSON(): string {
    return this.toString();
  }
}
