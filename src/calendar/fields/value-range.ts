import { DateTimeException } from '../errors.ts';
import { checkInteger } from '../integers.ts';

/** The valid values of a field. The last may vary, as the day of the month's does: `1 - 28/31`. */
export class ValueRange {
  readonly minimum: number;
  readonly smallestMaximum: number;
  readonly maximum: number;

  private constructor(minimum: number, smallestMaximum: number, maximum: number) {
    this.minimum = minimum;
    this.smallestMaximum = smallestMaximum;
    this.maximum = maximum;
    Object.freeze(this);
  }

  static of(minimum: number, smallestMaximum: number, maximum = smallestMaximum): ValueRange {
    const range = new ValueRange(minimum, smallestMaximum, maximum);
    if (minimum <= smallestMaximum && smallestMaximum <= maximum) return range;
    throw new DateTimeException(`Invalid range: ${String(range)}. Put its bounds in rising order.`);
  }

  get isFixed(): boolean {
    return this.smallestMaximum === this.maximum;
  }

  isValidValue(value: number): boolean {
    return Number.isInteger(value) && value >= this.minimum && value <= this.maximum;
  }

  /** Returns the value if it is valid. The error names the field as Java does: `DayOfMonth`. */
  checkValidValue(value: number, field: string): number {
    if (this.isValidValue(value)) return value + 0;
    const name = field.charAt(0).toUpperCase() + field.slice(1);
    const subject = `${name} (valid values ${this.toString()})`;
    throw new DateTimeException(`Invalid value for ${subject}: ${checkInteger(value, subject)}`, {
      facts: { kind: 'range', field, value, minimum: this.minimum, maximum: this.maximum },
    });
  }

  equals(other: unknown): boolean {
    return other instanceof ValueRange && other.toString() === this.toString();
  }

  toString(): string {
    return `${this.minimum} - ${this.isFixed ? '' : `${this.smallestMaximum}/`}${this.maximum}`;
  }
}
