/** A job that must wait for something can `tell` a part of its result before. */
export type DoJob<Job, Result> = (
  job: Job,
  tell: (part: Partial<Result>) => void,
) => Result | Promise<Result>;

/** A module that does one kind of job. Setup, jobs and results are copied between threads. */
export interface JobModule<Setup, Job, Result> {
  /** Its own `import.meta.url`. */
  readonly url: string;
  readonly start: (setup: Setup) => DoJob<Job, Result> | Promise<DoJob<Job, Result>>;
}

/** Jobs that may be done in any order, and on any thread. */
export interface Work<Setup, Job, Result> {
  readonly module: JobModule<Setup, Job, Result>;
  readonly setup: Setup;
  /** Made only as they are taken, so that their texts never gather. */
  readonly jobs: Iterable<Job> | AsyncIterable<Job>;
  /** How the main thread does a job, if not as a worker does. */
  readonly here?: DoJob<Job, Result>;
  /** Beside other work, its thread then leaves room for one more. */
  readonly waitsForDisk?: boolean;
  readonly told?: (part: Partial<Result>, job: Job) => void;
  readonly done: (result: Result, job: Job) => void | Promise<void>;
}

export type Message = { readonly url: string; readonly setup: unknown } | { readonly job: unknown };

/** Copying an error to another thread would drop its name and its own fields. */
export type Reply =
  | { readonly part: object }
  | { readonly result: unknown }
  | { readonly error: Record<string, unknown> };

/** Each batch ends with the item that brings it to `most`. */
export async function* inBatchesOfSize<Item>(
  items: Iterable<Item> | AsyncIterable<Item>,
  sizeOf: (item: Item) => number,
  most: number,
): AsyncGenerator<Item[]> {
  let [batch, size]: [Item[], number] = [[], 0];
  for await (const item of items) {
    batch.push(item);
    size += sizeOf(item);
    if (size < most) continue;
    yield batch;
    [batch, size] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

/** Makes each job only when it is taken. */
export function* jobsFrom<Item, Job>(
  items: Iterable<Item>,
  jobOf: (item: Item) => Job,
): Generator<Job> {
  for (const item of items) yield jobOf(item);
}

/** For bytes that several jobs need, and that are too many to copy to each. */
export function inSharedMemory(bytes: Uint8Array): Uint8Array {
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  shared.set(bytes);
  return shared;
}
