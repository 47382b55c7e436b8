// The guard only judges: no test here opens a connection or asks a real resolver.
import { isIP } from 'node:net';
import { expect, test } from 'vitest';
import { AddressGuard, parseAllowedHost } from '../../src/http/address-guard.ts';

function guard(addresses: string[], allowed: string[] = []) {
  return new AddressGuard(
    allowed.flatMap((text) => parseAllowedHost(text) ?? []),
    async () => addresses.map((address) => ({ address, family: isIP(address) })),
  );
}
const named = new URL('https://images.example/a.png');

test.each(
  `127.0.0.1 127.9.9.9 0.0.0.0 10.1.2.3 172.16.0.1 192.168.1.1 169.254.1.1 100.64.0.1 224.0.0.1
  255.255.255.255 :: ::1 fe80::1 fe80::1%eth0 fd00::1 fec0::1 ff02::1 ::ffff:10.0.0.1 ::7f00:1
  64:ff9b::a00:1 2002:a00:1::`.split(/\s+/),
)('a name that leads to %s is refused, also beside a public address', async (address) => {
  await expect(guard(['9.9.9.9', address]).addressesOf(named)).rejects.toThrow(
    '--allow-host images.example',
  );
});

test.each(['9.9.9.9', '172.32.0.1', '2620:fe::fe', '::ffff:9.9.9.9', '64:ff9b::909:909'])(
  'a name that leads to %s passes',
  async (address) => {
    expect(await guard([address]).addressesOf(named)).toMatchObject([{ address }]);
  },
);

test.each(['127.1', '2130706433', '0x7f.0.0.1', '017700000001', '[::ffff:127.0.0.1]', '10.0.0.1.'])(
  'the address %s is refused however it is spelled',
  (host) => {
    expect(() => guard([]).check(new URL(`http://${host}/`))).toThrow('Refused');
  },
);

test('only the web is asked', () => {
  expect(() => guard([]).check(new URL('file:///a.png'))).toThrow('not on the web');
});

test.each([
  ['Images.example', true],
  ['images.example:443', true],
  ['images.example:80', false],
  ['example', false],
  ['10.0.0.1', false],
])('allowing %s lets a private name pass: %s', async (allowed, passes) => {
  const asked = guard(['10.0.0.1'], [allowed]).addressesOf(named);
  expect(await asked.then(Boolean, () => false)).toBe(passes);
});

test('an allowed host is a host, with or without a port', () => {
  expect(['::1', '[::1]:81'].map(parseAllowedHost)).toEqual([
    { hostname: '[::1]', port: null },
    { hostname: '[::1]', port: 81 },
  ]);
  expect(
    ['', 'http://a', 'a/b', '*.a', 'a:b', 'a:70000'].flatMap(
      (text) => parseAllowedHost(text) ?? [],
    ),
  ).toEqual([]);
});
