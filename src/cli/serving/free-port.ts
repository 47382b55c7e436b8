import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { UsageError } from '../../model/usage-error.ts';

export const loopback = '127.0.0.1';

/** The first port from `port` on that can be listened on; for 0, any. */
export async function freePort(port: number, { exactly }: { exactly: boolean }): Promise<number> {
  const probe = createServer().listen(port, loopback);
  try {
    await once(probe, 'listening');
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    if (isTaken && !exactly) return freePort(port + 1, { exactly });
    const cause = isTaken ? 'is in use' : 'cannot be opened';
    throw new UsageError(`Port ${port} ${cause}. Choose another, or leave out --port.`);
  }
  const found = (probe.address() as AddressInfo).port;
  await once(probe.close(), 'close');
  return found;
}
