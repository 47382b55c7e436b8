import { spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { pagefindProgram } from './pagefind-program.ts';

/** A request of Pagefind's service protocol, on which its Node and Python APIs are built. */
export interface Request {
  readonly type: 'NewIndex' | 'AddRecord' | 'GetFiles';
  readonly [field: string]: unknown;
}

export interface Reply {
  readonly type: string;
  readonly message?: string;
  readonly files?: readonly { readonly path: string; readonly content: string }[];
}

export interface ServiceOptions {
  readonly env: Readonly<Record<string, string>>;
  /** Called when Pagefind has all requests, and needs nothing more of this thread. */
  readonly onSent?: () => void;
}

function encode(payload: Request, number: number): string {
  return `${Buffer.from(JSON.stringify({ message_id: number, payload })).toString('base64')},`;
}

function decode(message: string): Reply {
  return (JSON.parse(Buffer.from(message, 'base64').toString()) as { payload: Reply }).payload;
}

/**
 * Starts Pagefind, sends it all requests, and returns the last reply once the process has ended.
 * Pagefind's Node API would share one process among all callers, let it write to the terminal
 * after Ctrl-C, and not wait for its end.
 */
export async function askPagefind(
  requests: readonly Request[],
  { env, onSent }: ServiceOptions,
): Promise<Reply> {
  const child = spawn(pagefindProgram(), ['--service'], {
    env: { ...process.env, ...env },
    windowsHide: true,
  });
  const ended = new Promise<Error | undefined>((resolve) => {
    child.on('error', resolve).on('close', () => {
      resolve(undefined);
    });
  });
  const complaints = text(child.stderr).catch(() => '');
  // If the pipe breaks, the replies end early, and that is reported.
  child.stdin.on('error', () => undefined).write(requests.map(encode).join(''), onSent);

  let [waiting, rest] = [requests.length, ''];
  try {
    for await (const chunk of child.stdout.setEncoding('latin1') as AsyncIterable<string>) {
      const messages = chunk.split(',');
      messages[0] = rest + (messages[0] ?? '');
      rest = messages.pop() ?? '';
      for (const reply of messages.map(decode)) {
        if (reply.type === 'Error') throw new Error(`Pagefind failed: ${reply.message ?? ''}`);
        if (--waiting === 0) return reply;
      }
    }
  } finally {
    child.kill();
    await ended;
  }
  const cause = (await ended)?.message ?? (await complaints).trim();
  throw new Error(`Pagefind stopped before the search index was ready. ${cause}`.trim());
}
