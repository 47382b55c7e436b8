import type { Chronology } from '../api.ts';
import { DateTimeException } from '../errors.ts';
import type { ChronoField, DateField } from '../fields/chrono-field.ts';
import { checkStyle, type ResolverStyle } from './style.ts';

/** The fields of one call of `resolveDate`, to which each step adds what it can derive. */
export class Resolution {
  readonly chronology: Chronology;
  readonly style: ResolverStyle;
  readonly #fields: Map<ChronoField, number>;

  constructor(chronology: Chronology, fields: Map<ChronoField, number>, style: ResolverStyle) {
    this.chronology = chronology;
    this.style = checkStyle(style);
    this.#fields = fields;
  }

  has(...fields: DateField[]): boolean {
    return fields.every((field) => this.#fields.has(field));
  }

  /** A field that is present, whatever its value. */
  raw(field: DateField): number {
    return this.#fields.get(field) ?? Number.NaN;
  }

  /** A field that must be within the chronology's range in every style. */
  checked(field: DateField): number {
    return this.chronology.range(field).checkValidValue(this.raw(field), field);
  }

  /** A field that may overflow in the lenient style. */
  value(field: DateField): number {
    return this.style === 'lenient' ? this.raw(field) : this.checked(field);
  }

  /** Adds a value that follows from another field. It must agree with one that is given. */
  derive(field: DateField, value: number, source: DateField): void {
    const given = this.#fields.get(field) ?? value;
    if (given !== value) {
      throw new DateTimeException(
        `Conflict found: ${field} is ${given}, but ${source} makes it ${value}.`,
      );
    }
    this.#fields.set(field, value);
  }
}
