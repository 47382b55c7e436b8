import { DateTimeException, fromIntl } from './errors.ts';
import { dateTimeFormat } from './intl-formats.ts';
import { type PlainDate, Temporal } from './temporal.ts';

/** Java's `FULL`, `SHORT` and `NARROW`, by the names that Intl has for them. */
export type TextStyle = 'long' | 'short' | 'narrow';

export interface EraDefinition {
  value: number;
  name: string;
  /** The first day, as an ISO date. An era that counts backwards has none. */
  start?: string;
  /** The era's name for readers. By default it is `name` in every language. */
  displayName?(style: TextStyle, locale: Intl.LocalesArgument): string;
}

/** An era, its value or its name. */
export type EraLike = Era | number | string;

export class Era {
  readonly value: number;
  readonly name: string;
  /** The first day in the ISO calendar, or null for an era that counts backwards. */
  readonly start: PlainDate | null;
  readonly #definition: EraDefinition;

  constructor(definition: EraDefinition) {
    this.value = definition.value;
    this.name = definition.name;
    this.start = definition.start ? Temporal.PlainDate.from(definition.start) : null;
    this.#definition = definition;
    Object.freeze(this);
  }

  getDisplayName(style: TextStyle = 'long', locale?: Intl.LocalesArgument): string {
    return this.#definition.displayName?.(style, locale) ?? this.name;
  }

  /** Eras of different chronologies share values, so one must not pass for another. */
  checkAmong(eras: readonly Era[]): this {
    if (eras.includes(this)) return this;
    throw new DateTimeException(
      `The era ${this.name} belongs to another chronology. Use one of ${eras.join(', ')}.`,
    );
  }

  toString(): string {
    return this.name;
  }

  toJSON(): string {
    return this.name;
  }
}

/** An era that Intl has names for: they are read off a formatted day within it. */
export function intlEra(calendar: string, definition: EraDefinition): Era {
  const displayName = (era: TextStyle, locale: Intl.LocalesArgument): string => {
    // Two years in, since Intl lets some eras begin later in their first year than Java does.
    const year = definition.start ? Temporal.PlainDate.from(definition.start).year + 2 : -1000;
    const format = fromIntl(locale, { style: era }, () =>
      dateTimeFormat(locale, { calendar, era, year: 'numeric', timeZone: 'UTC' }),
    );
    const parts = format.formatToParts(new Date(0).setUTCFullYear(year));
    return parts.find((part) => part.type === 'era')?.value ?? definition.name;
  };
  return new Era({ ...definition, displayName });
}
