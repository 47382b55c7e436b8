/** The commonest causes as data, for a page that words them in another language. */
export type ErrorFacts =
  | { kind: 'range'; field: string; value: number; minimum: number; maximum: number }
  | {
      kind: 'era';
      /** These three are ISO dates. */
      date: string;
      first: string | null;
      last: string | null;
      era: { getDisplayName(style: 'short', locale: Intl.LocalesArgument): string };
    };

/** A value that is out of range, or a date that does not exist. */
export class DateTimeException extends RangeError {
  override name = 'DateTimeException';
  declare readonly facts?: ErrorFacts;

  constructor(message?: string, options?: ErrorOptions & { facts?: ErrorFacts }) {
    super(message, options);
    if (options?.facts) Object.defineProperty(this, 'facts', { value: options.facts });
  }
}

/** A text that has the form of no date. */
export class DateTimeParseException extends DateTimeException {
  override name = 'DateTimeParseException';
}

/** A field or unit that is unknown, or that the value does not have. */
export class UnsupportedTemporalTypeException extends DateTimeException {
  override name = 'UnsupportedTemporalTypeException';
}

export function unsupported(kind: string, name: string, supported: readonly string[]): Error {
  return new UnsupportedTemporalTypeException(
    `Unsupported ${kind}: ${name}. Use one of ${supported.join(', ')}.`,
  );
}

/** Runs a call into Temporal or Intl, and reports what they refuse as a DateTimeException. */
export function explaining<T>(message: () => string, call: () => T): T {
  try {
    return call();
  } catch (cause) {
    if (cause instanceof RangeError) throw new DateTimeException(message(), { cause });
    throw cause;
  }
}

/** Makes one of Intl's formatters, which refuse a bad locale or option without naming the way out. */
export function fromIntl<T>(locale: Intl.LocalesArgument, options: object, create: () => T): T {
  return explaining(
    () =>
      `Invalid locale or option: ${String(locale ?? 'the default locale')} with ${JSON.stringify(options)}. ` +
      'Write a language tag such as en-US, and a style such as long or short.',
    create,
  );
}
