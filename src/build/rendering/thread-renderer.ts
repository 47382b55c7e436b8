import type { Attachments } from '../../loader/attachments/attachments.ts';
import { FetchedImages } from '../../loader/fetched-images.ts';
import { RenderCache } from '../../markdown/index.ts';
import { type CommunitySummary, summariseThread, type WholeThread } from '../../model/summary.ts';
import type { Thread } from '../../model/thread.ts';
import { digestOf } from '../../site/data/thread/digest.ts';
import type { ThreadSite } from '../../site/site.ts';
import { hashOf } from '../cache/encodings.ts';
import { type LoadedWidgets, prepareSite, type SiteSetup } from '../prepare-site.ts';
import { Media } from './media.ts';
import { noParts, packParts } from './pack-parts.ts';
import { hashOfAnswers, notingLookups, type Question } from './questions.ts';
import type { PackedParts, RenderingRecord } from './rendered-thread.ts';
import { partsOf } from './thread-parts.ts';

export interface RenderedThread {
  readonly record: Omit<RenderingRecord, 'key'>;
  readonly parts: PackedParts;
}

export interface RendererParts {
  readonly community: CommunitySummary;
  readonly attachments: Attachments;
  readonly widgets: LoadedWidgets;
  /** For a link to a heading in another thread, and a note that is embedded. */
  readonly otherThread: WholeThread;
  /** False where only a thread's digest is wanted. */
  readonly makesPages: boolean;
}

/** Renders one thread at a time, and keeps nothing of it. */
export interface ThreadRenderer {
  readonly render: (thread: Thread) => Promise<RenderedThread>;
  /** Whether the rest of the site still answers a thread's questions as it did. */
  readonly stillHolds: (record: RenderingRecord) => boolean;
}

export async function threadRenderer(
  setup: SiteSetup,
  { community, attachments, widgets, otherThread, makesPages }: RendererParts,
): Promise<ThreadRenderer> {
  const cache = new RenderCache();
  const media = new Media(attachments, new FetchedImages(setup.siteDir));
  const asked = new Map<string, Question>();
  const note = (question: Question): void => {
    asked.set(JSON.stringify(question), question);
  };
  let current: Thread | undefined;
  const site = await prepareSite(setup, {
    community,
    widgets,
    cache,
    attachments: media,
    wholeThread: (id) => (id === current?.id ? current : otherThread(id)),
    onLink(reference, post) {
      note(['link', post, reference]);
    },
  });

  return {
    async render(thread) {
      current = thread;
      cache.clear();
      asked.clear();
      media.take();
      const own: ThreadSite = { ...site, community: notingLookups(community, thread.id, note) };
      const digest = await digestOf(own, thread);
      const { parts, versions } = makesPages ? packParts(await partsOf(own, thread)) : noParts;
      // A title may use the macros of its thread's texts.
      const title = site.renderer.title(thread.opener);
      const facts = hashOf([summariseThread(thread), title, { ...digest, problems: [] }]);
      const questions = [...asked.values()];
      return {
        record: {
          digest,
          media: media.take(),
          versions: { ...versions, facts },
          questions,
          answers: hashOfAnswers(questions, site),
        },
        parts,
      };
    },
    stillHolds: ({ questions, answers }) => hashOfAnswers(questions, site) === answers,
  };
}
