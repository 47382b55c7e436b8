import type { LookupFunction } from 'node:net';
import { Agent, Pool } from 'undici';
import type { AddressGuard } from './address-guard.ts';

function lookupFor(origin: URL, guard: AddressGuard): LookupFunction {
  return (_hostname, _options, done) => {
    guard.addressesOf(origin).then(
      (addresses) => {
        done(null, addresses);
      },
      (error: unknown) => {
        done(error as Error, []);
      },
    );
  };
}

/** Connections whose names are looked up by the guard, so that what it judged is what is reached. */
export function guardedAgent(guard: AddressGuard): Agent {
  return new Agent({
    factory: (origin) =>
      new Pool(origin, {
        // With this, a socket asks for all of a name's addresses, and tries IPv6 and IPv4.
        autoSelectFamily: true,
        connect: { lookup: lookupFor(new URL(origin), guard) },
      }),
  });
}
