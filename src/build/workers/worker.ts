// A worker thread. It answers each message in turn: a setup starts a module, which does the jobs after it.
import { on } from 'node:events';
import { parentPort } from 'node:worker_threads';
import type { DoJob, JobModule, Message, Reply } from './work.ts';

const failedStart: Reply = { error: { message: 'A worker thread could not start.' } };
let doJob: DoJob<unknown, unknown> | undefined;

async function answer(message: Message): Promise<Reply> {
  try {
    if ('job' in message) return doJob ? { result: await doJob(message.job) } : failedStart;
    // What the last module held can go first.
    doJob = undefined;
    const { start } = (await import(message.url)) as JobModule<unknown, unknown, unknown>;
    doJob = await start(message.setup);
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
