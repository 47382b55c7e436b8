import { hash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** What a run has fetched and not yet written, so that the next one can go on where it stopped. */
export class SavedReplies {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** `fetch` must give plain data, without any text that may not be published. */
  async remember<Reply>(name: string, fetch: () => Promise<Reply>): Promise<Reply> {
    const file = join(this.#folder, hash('sha256', name));
    if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8')) as Reply;
    const reply = await fetch();
    mkdirSync(this.#folder, { recursive: true });
    writeFileSync(`${file}.part`, JSON.stringify(reply));
    renameSync(`${file}.part`, file);
    return reply;
  }

  clear(): void {
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
