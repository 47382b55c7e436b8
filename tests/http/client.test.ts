import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { AddressGuard } from '../../src/http/address-guard.ts';
import { type ClientOptions, HttpClient } from '../../src/http/client.ts';
import { startServer } from './loopback.ts';

const pace = { concurrency: 2, gapMilliseconds: 0, longestPauseSeconds: 60 };

/** Every name leads to loopback, where only `port` is allowed. */
function clientFor({ port }: { port: number }, more: Partial<ClientOptions> = {}) {
  const allowed = ['127.0.0.1', 'allowed.test'].map((hostname) => ({ hostname, port }));
  const guard = new AddressGuard(allowed, async () => [{ address: '127.0.0.1', family: 4 }]);
  const limits = { maxBytes: 2 ** 20, timeoutSeconds: 20, backoffSeconds: 0 };
  const client = new HttpClient({ guard, headers: {}, pace, ...limits, ...more });
  onTestFinished(() => client.close());
  return client;
}

test('connects to the address that the guard judged, and to no other', async () => {
  const server = await startServer((request, response) => response.end(request.headers.host));
  const client = clientFor(server);
  const { body } = await client.get(`http://allowed.test:${server.port}/yes`);
  expect(String(body)).toBe(`allowed.test:${server.port}`);
  await expect(client.get(`http://other.test:${server.port}/no`)).rejects.toThrow('Refused');
  expect(server.paths()).toEqual(['/yes']);
});

test('follows redirects, each past the guard', async () => {
  const inner = await startServer((_, response) => response.end());
  const places = {
    '/moved': '/here',
    '/loop': '/loop',
    '/by-address': inner.url,
    '/by-name': `http://allowed.test:${inner.port}/`,
  };
  const server = await startServer(({ url }, response) =>
    places[url] ? response.writeHead(302, { location: places[url] }).end() : response.end('here'),
  );
  const client = clientFor(server);
  expect(String((await client.get(`${server.url}/moved`)).body)).toBe('here');
  await expect(client.get(`${server.url}/loop`)).rejects.toThrow('more than 5 times');
  await expect(client.get(`${server.url}/by-address`)).rejects.toThrow('Refused');
  await expect(client.get(`${server.url}/by-name`)).rejects.toThrow('Refused');
  expect(inner.paths()).toEqual([]);
});

test.each([
  { 'retry-after': '1' },
  { 'retry-after': 'Mon, 01 Jan 2001 00:00:01 GMT', date: 'Mon, 01 Jan 2001 00:00:00 GMT' },
])('asks a host for nothing during the pause of %j', async (headers) => {
  const server = await startServer((_, response) =>
    response.writeHead(server.requests.length === 1 ? 429 : 200, headers).end(),
  );
  const client = clientFor(server, { pace: { ...pace, concurrency: 1 } });
  const replies = await Promise.all(['a', 'b'].map((name) => client.get(`${server.url}/${name}`)));
  expect(replies.map(({ status }) => status)).toEqual([200, 200]);
  expect(server.requests[1].time - server.requests[0].time).toBeGreaterThanOrEqual(1000);
});

test('leaves a host alone that asks for a long pause', async () => {
  const server = await startServer((_, response) =>
    response.writeHead(503, { 'retry-after': '7200' }).end(),
  );
  const client = clientFor(server);
  await expect(client.get(`${server.url}/a`)).rejects.toThrow('a pause of 120 min');
  await expect(client.get(`${server.url}/b`)).rejects.toThrow('a pause of 120 min');
  expect(server.paths()).toEqual(['/a']);
});

test('stops looking for a host that is gone', async () => {
  let lookups = 0;
  const guard = new AddressGuard([], () => {
    lookups++;
    return Promise.reject(Object.assign(new Error(), { code: 'ENOTFOUND' }));
  });
  const client = clientFor({ port: 0 }, { guard });
  for (let index = 0; index < 9; index++) {
    await expect(client.get(`http://gone.test/${index}`)).rejects.toThrow('no such host');
  }
  expect(lookups).toBe(5);
});

test('tries three times what may pass, and once what will not', async () => {
  const server = await startServer(({ url }, response) =>
    url === '/cut'
      ? response.writeHead(200, { 'content-length': 9 }).write('x', () => response.destroy())
      : response.writeHead(Number(url?.slice(1))).end(),
  );
  const client = clientFor(server);
  expect((await client.get(`${server.url}/404`)).status).toBe(404);
  expect((await client.get(`${server.url}/500`)).status).toBe(500);
  await expect(client.get(`${server.url}/cut`)).rejects.toThrow('broke off');
  expect(server.paths().join('')).toBe('/404/500/500/500/cut/cut/cut');
});

test('keeps to two requests at a time, which start apart', async () => {
  let [open, most] = [0, 0];
  const server = await startServer((_, response) => {
    most = Math.max(most, ++open);
    setTimeout(() => response.end(String(open--)), 80);
  });
  const client = clientFor(server, { pace: { ...pace, gapMilliseconds: 20 } });
  await Promise.all(Array.from({ length: 6 }, () => client.get(server.url)));
  expect(most).toBeLessThanOrEqual(2);

  const paced = clientFor(server, { pace: { ...pace, gapMilliseconds: 300 } });
  const start = performance.now();
  await Promise.all([paced.get(server.url), paced.get(server.url)]);
  expect(server.requests[7].time - start).toBeGreaterThanOrEqual(300);
});

test.each(['/announced', '/streamed', '/packed'])(
  'refuses a large reply that is %s',
  async (path) => {
    const large = Buffer.alloc(2 ** 20 + 1);
    const server = await startServer(({ url }, response) => {
      // The first two never end, so only a client that stops early gets anywhere.
      if (url === '/announced') response.writeHead(200, { 'content-length': 2 ** 30 }).write('x');
      else if (url === '/streamed') response.write(large);
      else response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(large));
    });
    await expect(clientFor(server).get(server.url + path)).rejects.toThrow('larger than 1 MB');
  },
);

test('gives up on a reply that never ends', async () => {
  const server = await startServer((_, response) => response.write('x'));
  const client = clientFor(server, { timeoutSeconds: 0.2 });
  await expect(client.get(server.url)).rejects.toThrow('timed out after 0.2 s');
});
