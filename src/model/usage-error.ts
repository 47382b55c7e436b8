/** A wrong call, or one that does not fit the site. A command ends with this message and status 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
