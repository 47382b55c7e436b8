// Renders threads' Markdown, and works out their pages' data.
import { Attachments } from '../../loader/attachments/attachments.ts';
import type { Thread } from '../../model/thread.ts';
import { type Packed, unpack } from '../cache/packed.ts';
import { loadWidgets, type SiteSetup } from '../prepare-site.ts';
import type { DoJob } from '../workers/work.ts';
import { type CommunityCopy, communityFrom } from './community-copy.ts';
import {
  type RenderedThread,
  type RendererParts,
  type ThreadRenderer,
  threadRenderer,
} from './thread-renderer.ts';

export interface RenderSetup extends Pick<RendererParts, 'makesPages'> {
  readonly setup: SiteSetup;
  readonly copy: CommunityCopy;
}

export interface RenderOrder {
  readonly id: string;
  readonly key: string;
  readonly thread: Packed<Thread>;
}

/** Null for a thread that needs the text of another, which only the main thread can fetch. */
export type RenderResult = RenderedThread | null;

class NeedsOtherThread extends Error {}

export function jobsFor({ render }: ThreadRenderer): DoJob<RenderOrder[], RenderResult[]> {
  return async (orders) => {
    const results: RenderResult[] = [];
    for (const { thread } of orders) {
      try {
        results.push(await render(unpack(thread)));
      } catch (error) {
        if (!(error instanceof NeedsOtherThread)) throw error;
        results.push(null);
      }
    }
    return results;
  };
}

export const { url } = import.meta;

export async function start({
  setup,
  copy,
  makesPages,
}: RenderSetup): Promise<DoJob<RenderOrder[], RenderResult[]>> {
  const community = communityFrom(copy);
  const attachments = new Attachments(setup.siteDir);
  attachments.admit(community.folders);
  const widgets = await loadWidgets(setup, community.settings);
  const otherThread = (): never => {
    throw new NeedsOtherThread();
  };
  return jobsFor(
    await threadRenderer(setup, { community, attachments, widgets, otherThread, makesPages }),
  );
}
