// A worker thread. It answers each message in turn: a setup starts a module, which does the jobs after it.
import { on } from 'node:events';
import { parentPort } from 'node:worker_threads';
import type { DoJob, JobModule, Message, Reply } from './work.ts';

let doJob: Promise<DoJob<unknown, unknown>> | undefined;

async function startModule(url: string, setup: unknown): Promise<DoJob<unknown, unknown>> {
  const { start } = (await import(url)) as JobModule<unknown, unknown, unknown>;
  return start(setup);
}

function tell(part: object): void {
  parentPort?.postMessage({ part } satisfies Reply);
}

async function answer(message: Message): Promise<Reply> {
  try {
    // After a start that failed, each job fails for the same cause.
    if ('job' in message) return { result: await (await doJob)?.(message.job, tell) };
    doJob = startModule(message.url, message.setup);
    await doJob;
    return { result: null };
  } catch (error) {
    const { name, message: text, stack, code, syscall } = error as NodeJS.ErrnoException;
    return { error: { name, message: text, stack, ...(syscall && { code, syscall }) } };
  }
}

if (parentPort) {
  for await (const [message] of on(parentPort, 'message')) {
    parentPort.postMessage(await answer(message as Message));
  }
}
