import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';

/** A server on loopback for one test, which notes what it is asked, and when. */
export async function startServer(answer: RequestListener) {
  const requests: { path: string; time: number }[] = [];
  const server = createServer((request, response) => {
    requests.push({ path: request.url ?? '', time: performance.now() });
    answer(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const { port } = server.address() as AddressInfo;
  const paths = () => requests.map(({ path }) => path);
  return { port, host: `127.0.0.1:${port}`, url: `http://127.0.0.1:${port}`, requests, paths };
}
