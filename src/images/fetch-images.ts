import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { STATUS_CODES } from 'node:http';
import { basename, dirname, join } from 'node:path';
import PQueue from 'p-queue';
import { type ClientOptions, HttpClient } from '../http/client.ts';
import type { Reply } from '../http/reply.ts';
import { RequestFailure } from '../http/request-failure.ts';
import { fetchedStem } from '../loader/fetched-images.ts';
import type { RemoteImage } from '../markdown/remote-images.ts';
import type { Problem } from '../model/problem.ts';
import { copyExtension } from './copy-type.ts';

const hostsAtOnce = 8;

/** The site's origin, which has its own terms for the files that were uploaded to it. */
export interface UploadHost extends Pick<ClientOptions, 'credentials' | 'pace'> {
  /** Where to ask for one of its files. Undefined for any other address. */
  readonly addressOf: (url: string) => string | undefined;
  /** The way out where it withholds one. */
  readonly advice: string;
}

export interface FetchOptions extends ClientOptions {
  readonly uploadHost?: UploadHost | undefined;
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

async function download(address: string, client: HttpClient, advice = ''): Promise<Reply> {
  const reply = await client.get(address);
  const { status } = reply;
  if (status === 200) return reply;
  const answer = `The host answered ${status} ${STATUS_CODES[status] ?? '(unknown)'}.`;
  throw new RequestFailure(
    [401, 403, 404].includes(status) ? `${answer} ${advice}`.trim() : answer,
  );
}

/** Copies images into the site. One that fails is reported; a fault of the disk ends the run. */
export async function fetchImages(
  images: readonly RemoteImage[],
  options: FetchOptions,
): Promise<void> {
  const { siteDir, pace, uploadHost, onDone } = options;
  const client = new HttpClient(options);
  const headers = { ...options.headers, accept: '*/*' };
  const uploadClient = new HttpClient({ ...options, ...uploadHost, headers });

  async function fetchImage(image: RemoteImage): Promise<void> {
    const { url, file, line } = image;
    try {
      const upload = uploadHost?.addressOf(url);
      const reply = await (upload === undefined
        ? download(url, client)
        : download(upload, uploadClient, uploadHost?.advice));
      save(join(siteDir, `${fetchedStem(url)}.${copyExtension(image, reply)}`), reply.body);
      onDone(null);
    } catch (error) {
      if (!(error instanceof RequestFailure)) throw error;
      onDone({
        severity: 'warning',
        file,
        line,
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
    await Promise.all([client.close(), uploadClient.close()]);
  }
}
