/** A request that got no usable reply. The message is a sentence for the user. */
export class RequestFailure extends Error {
  override readonly name = 'RequestFailure';
  /** `dropped` may go through at another try. `unreachable` is about the host, not the address. */
  readonly kind: 'final' | 'dropped' | 'unreachable';

  constructor(message: string, kind: RequestFailure['kind'] = 'final') {
    super(message);
    this.kind = kind;
  }
}

const failuresByCode: readonly (readonly [RegExp, string, RequestFailure['kind']])[] = [
  [/^ENOTFOUND|^ENODATA/, 'There is no such host', 'unreachable'],
  [/^EAI_AGAIN/, 'The host could not be looked up', 'unreachable'],
  [/REFUSED|UNREACH|^ETIMEDOUT|CONNECT_TIMEOUT/, 'The host cannot be reached', 'unreachable'],
  [/CERT|TLS|SSL|SIGNATURE/, 'No secure connection could be made', 'unreachable'],
  [/^ECONNRESET|^EPIPE|SOCKET|LENGTH_MISMATCH/, 'The connection broke off', 'dropped'],
];

/** Words what `fetch` threw, whose real cause lies a level or two down. */
export function asRequestFailure(error: unknown): RequestFailure {
  if (error instanceof RequestFailure) return error;
  if (error instanceof Error && error.cause instanceof Error) return asRequestFailure(error.cause);
  const { code, message } = error as NodeJS.ErrnoException;
  const [, cause = 'The request failed', kind] =
    failuresByCode.find(([codes]) => codes.test(String(code))) ?? [];
  return new RequestFailure(`${cause} (${code ?? message}).`, kind);
}
