import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { STATUS_CODES } from 'node:http';
import { basename, dirname, join } from 'node:path';
import PQueue from 'p-queue';
import { type ClientOptions, HttpClient } from '../http/client.ts';
import { RequestFailure } from '../http/request-failure.ts';
import { fetchedStem } from '../loader/fetched-images.ts';
import type { RemoteImage } from '../markdown/remote-images.ts';
import type { Problem } from '../model/problem.ts';
import { imageExtension } from './image-type.ts';

const hostsAtOnce = 8;

export interface FetchOptions extends ClientOptions {
  readonly siteDir: string;
  /** Called after each image, with a warning if it failed. */
  readonly onDone: (failure: Problem | null) => void;
}

/** Whole or not at all, so that a file's being there is all that the next run needs to know. */
function save(file: string, bytes: Buffer): void {
  const partial = join(dirname(file), `.${basename(file)}.${process.pid}`);
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(partial, bytes);
    renameSync(partial, file);
  } finally {
    rmSync(partial, { force: true });
  }
}

async function download(url: string, siteDir: string, client: HttpClient): Promise<void> {
  const { status, body } = await client.get(url);
  if (status !== 200) {
    throw new RequestFailure(`The host answered ${status} ${STATUS_CODES[status] ?? '(unknown)'}.`);
  }
  const extension = imageExtension(body);
  if (!extension) throw new RequestFailure('The reply is not an image that browsers show.');
  save(join(siteDir, `${fetchedStem(url)}.${extension}`), body);
}

/** Copies images into the site. One that fails is reported; a fault of the disk ends the run. */
export async function fetchImages(
  images: readonly RemoteImage[],
  options: FetchOptions,
): Promise<void> {
  const { siteDir, pace, onDone } = options;
  const client = new HttpClient(options);

  async function fetchImage({ url, ...place }: RemoteImage): Promise<void> {
    try {
      await download(url, siteDir, client);
      onDone(null);
    } catch (error) {
      if (!(error instanceof RequestFailure)) throw error;
      onDone({
        severity: 'warning',
        ...place,
        message: `${url} was not fetched. ${error.message}`,
      });
    }
  }

  // Host by host, so that one that is slow, or asks for a pause, holds up no other.
  const hosts = new PQueue({ concurrency: hostsAtOnce });
  const fetchAll = async (ofHost: readonly RemoteImage[]): Promise<void> => {
    const pending = ofHost.values();
    const lanes = Array.from({ length: pace.concurrency }, async () => {
      for (const image of pending) await fetchImage(image);
    });
    await Promise.all(lanes);
  };
  try {
    const byHost = Map.groupBy(images, ({ url }) => new URL(url).host);
    await hosts.addAll(Array.from(byHost.values(), (ofHost) => () => fetchAll(ofHost)));
  } finally {
    hosts.clear();
    await client.close();
  }
}
