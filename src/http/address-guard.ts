import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';
import { RequestFailure } from './request-failure.ts';

export type Resolver = (hostname: string) => Promise<LookupAddress[]>;

/** A host that may be asked although its address is not public. */
export interface AllowedHost {
  /** As `URL` writes it. */
  readonly hostname: string;
  /** Null for any. */
  readonly port: number | null;
}

/** Reads `host` or `host:port`, with an IPv6 address in brackets or, without a port, bare. */
export function parseAllowedHost(text: string): AllowedHost | null {
  const written = isIP(text) === 6 ? `[${text}]` : text;
  const url = /[\s/\\?#@*]/.test(written) ? null : URL.parse(`http://${written}`);
  const port = /:(\d+)$/.exec(written)?.[1];
  return url && { hostname: url.hostname, port: port === undefined ? null : Number(port) };
}

const globalUnicast = ipaddr.IPv6.parseCIDR('2000::/3');
const translatedIPv4 = ipaddr.IPv6.parseCIDR('64:ff9b::/96');

function isPublic(text: string): boolean {
  if (!ipaddr.isValid(text)) return false;
  const address = ipaddr.process(text);
  if (!(address instanceof ipaddr.IPv6)) return address.range() === 'unicast';
  // A network without IPv4 reaches every IPv4 host through this range.
  if (address.match(translatedIPv4)) return isPublic(address.toByteArray().slice(12).join('.'));
  return address.match(globalUnicast) && address.range() === 'unicast';
}

/** Keeps addresses that strangers wrote from reaching this machine and its network. */
export class AddressGuard {
  readonly #allowed: readonly AllowedHost[];
  readonly #resolve: Resolver;

  constructor(
    allowed: readonly AllowedHost[],
    resolve: Resolver = (hostname) => lookup(hostname, { all: true }),
  ) {
    this.#allowed = allowed;
    this.#resolve = resolve;
  }

  /** Throws if a URL is refused for what it says itself. A name is judged by `addressesOf`. */
  check(url: URL): void {
    if (!/^https?:$/.test(url.protocol)) {
      throw new RequestFailure(`It leads to a ${url.protocol} address, which is not on the web.`);
    }
    const literal = url.hostname.replace(/^\[|\]$/g, '');
    if (isIP(literal)) this.#admit(url, literal);
  }

  /** The addresses of a URL's host. Connect to just these: a second look-up may give others. */
  async addressesOf(url: URL): Promise<LookupAddress[]> {
    const addresses = await this.#resolve(url.hostname);
    for (const { address } of addresses) this.#admit(url, address);
    return addresses;
  }

  #admit(url: URL, address: string): void {
    const port = Number(url.port || (url.protocol === 'https:' ? 443 : 80));
    const isAllowed = this.#allowed.some(
      (host) => host.hostname === url.hostname && (host.port ?? port) === port,
    );
    if (isAllowed || isPublic(address)) return;
    const cause = `Refused: ${address} is a loopback, private or otherwise not public address.`;
    throw new RequestFailure(`${cause} If you trust it, add --allow-host ${url.host}.`);
  }
}
