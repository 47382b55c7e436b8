import type { BundleRequest } from '../bundle/bundle.ts';

/** The first message that the rendering process gets. */
export interface Setup extends BundleRequest {
  /** An empty folder for Astro to work in. */
  readonly projectFolder: string;
  /** Where the pages go. The folder of each must exist. */
  readonly pageFolder: string;
}

/** The process answers each message with one of its own, in order. */
export interface Exchanges {
  /** Answered with a folder that holds the bundle's assets. */
  setup: { request: Setup; reply: string };
  /**
   * Names a file that holds a `Batch`, and is answered with the stamp of each page
   * written. The pipe itself only flows while both sides are idle, so each would wait for the other.
   */
  render: { request: string; reply: string[] };
}

export type Message = {
  [Type in keyof Exchanges]: { type: Type; request: Exchanges[Type]['request'] };
}[keyof Exchanges];

export type Reply = { readonly reply: unknown } | { readonly error: string };
