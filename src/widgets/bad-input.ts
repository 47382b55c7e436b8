/**
 * A value that a widget cannot use. From a post's options it is a content error on the line of
 * `field`; from the reader, it is a message in the widget.
 */
export class BadInput extends RangeError {
  readonly field: string;

  constructor(field: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.field = field;
  }
}

/** By shape, since a site's widget may hold another copy of the class. */
export function isBadInput(error: unknown): error is BadInput {
  return error instanceof RangeError && 'field' in error;
}

/** Runs `read`, and puts any `RangeError`, such as the calendar library's, down to `field`. */
export function blame<Value>(field: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    const unclaimed = error instanceof RangeError && !isBadInput(error);
    throw unclaimed ? new BadInput(field, error.message, { cause: error }) : error;
  }
}

/** What `compute` returns, or the `RangeError` that it throws. */
export function attempt<Value>(compute: () => Value): Value | RangeError {
  try {
    return compute();
  } catch (error) {
    if (error instanceof RangeError) return error;
    throw error;
  }
}
