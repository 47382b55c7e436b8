import type { PluggableList } from 'unified';
import type { AttachmentSource } from '../model/attachment.ts';
import type { Community } from '../model/community.ts';
import type { Routes } from '../model/routes.ts';
import type { CommunitySummary, WholeThread } from '../model/summary.ts';
import type { RenderCache } from './cache.ts';
import type { Reference, Target } from './links/target.ts';
import type { RenderWidget } from './renderer.ts';

/** A whole community, or its summary with a way to the texts that a link or a title may need. */
type CommunityOptions =
  | { readonly community: Community; readonly wholeThread?: undefined }
  | { readonly community: CommunitySummary; readonly wholeThread: WholeThread };

interface OtherOptions {
  readonly routes: Routes;
  readonly attachments: AttachmentSource;
  /** Without it, a widget's block is shown as code. */
  readonly renderWidget?: RenderWidget | undefined;
  /** Run before the allowlist, which their output must pass. */
  readonly remarkPlugins?: PluggableList | undefined;
  /** Run after the allowlist, and trusted. */
  readonly rehypePlugins?: PluggableList | undefined;
  /** Must be dropped when plugins or widgets change. All else that a body depends on is checked. */
  readonly cache?: RenderCache | undefined;
  /** Hears of each link in a post or its comments, so that a caller can tell when one has changed. */
  readonly onLink?: ((reference: Reference, post: string, target: Target) => void) | undefined;
}

export type RendererOptions = CommunityOptions & OtherOptions;
