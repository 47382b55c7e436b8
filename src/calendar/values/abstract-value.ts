import type { Amounts, Chronology, ChronoValue, FormatStyle } from '../api.ts';
import type { Era } from '../era.ts';
import { DateTimeException, unsupported } from '../errors.ts';
import {
  type ChronoField,
  fieldNames,
  type FieldValues,
  readFields,
} from '../fields/chrono-field.ts';
import type { ChronoUnit } from '../fields/chrono-unit.ts';
import type { ValueRange } from '../fields/value-range.ts';
import { compare } from '../integers.ts';
import { type Shift, shiftOf } from './shift.ts';

export abstract class AbstractValue<
  Self extends ChronoValue<Self, Field, Unit>,
  Field extends ChronoField,
  Unit extends ChronoUnit,
> implements ChronoValue<Self, Field, Unit> {
  abstract readonly chronology: Chronology;

  abstract isSupported(fieldOrUnit: ChronoField | ChronoUnit): boolean;
  abstract range(field: Field): ValueRange;
  abstract get(field: Field): number;
  abstract toString(): string;
  abstract toLocaleString(
    locale?: Intl.LocalesArgument,
    options?: Intl.DateTimeFormatOptions,
  ): string;

  protected abstract get supportedUnits(): readonly ChronoUnit[];
  protected abstract withField(field: Field, value: number): Self;
  protected abstract shifted(shift: Shift): Self;
  protected abstract compareOnTimeLine(other: Self): number;

  with(field: Field, value: number | Era): Self;
  with(fields: FieldValues<Field>): Self;
  with(fields: Field | FieldValues<Field>, value?: number | Era): Self {
    const given = typeof fields === 'string' ? { [fields]: value } : fields;
    const [first, ...rest] = readFields(given, this.chronology.eras());
    if (!first) {
      throw new DateTimeException('No field is given. Write one such as { dayOfMonth: 1 }.');
    }
    const field = this.checkSupported(first[0]);
    const start = this.withField(
      field,
      this.chronology.range(field).checkValidValue(first[1], field),
    );
    return rest.reduce((result, [name, number]) => result.with(name as Field, number), start);
  }

  plus(amount: number, unit: Unit): Self;
  plus(amounts: Amounts<Unit>): Self;
  plus(amounts: number | Amounts<Unit>, unit?: Unit): Self {
    return this.#move(1, amounts, unit);
  }

  minus(amount: number, unit: Unit): Self;
  minus(amounts: Amounts<Unit>): Self;
  minus(amounts: number | Amounts<Unit>, unit?: Unit): Self {
    return this.#move(-1, amounts, unit);
  }

  isBefore(other: Self): boolean {
    return this.compareOnTimeLine(other) < 0;
  }

  isAfter(other: Self): boolean {
    return this.compareOnTimeLine(other) > 0;
  }

  isEqual(other: Self): boolean {
    return this.compareOnTimeLine(other) === 0;
  }

  /** Orders by the time line and then by the chronology's id, so that only equal values tie. */
  compareTo(other: Self): number {
    return this.compareOnTimeLine(other) || compare(this.chronology.id, other.chronology.id);
  }

  equals(other: unknown): boolean {
    return this.#isSameKind(other) && this.compareTo(other) === 0;
  }

  format(locale: Intl.LocalesArgument, style: FormatStyle = 'medium'): string {
    const time = this.isSupported('hours') ? { timeStyle: style } : {};
    return this.toLocaleString(locale, { dateStyle: style, ...time });
  }

  toJSON(): string {
    return this.toString();
  }

  /** What Node's `console.log` shows. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.toString();
  }

  /** Refuses `<` and `>`, which would otherwise compare the texts. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== 'number') return this.toString();
    throw new TypeError('Dates are not numbers. Use isBefore, isAfter, compareTo or until.');
  }

  protected checkSupported(field: ChronoField): Field {
    if (fieldNames.includes(field) && this.isSupported(field)) return field as Field;
    const supported = fieldNames.filter((name) => this.isSupported(name));
    throw unsupported('field', field, supported);
  }

  #isSameKind(other: unknown): other is Self {
    return other instanceof this.constructor;
  }

  #move(sign: 1 | -1, amounts: number | Amounts<Unit>, unit: Unit | undefined): Self {
    const given = typeof amounts === 'object' ? amounts : { [String(unit)]: amounts };
    return this.shifted(shiftOf(given, sign, this.chronology, this.supportedUnits));
  }
}
