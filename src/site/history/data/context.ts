import type { Renderer } from '../../../markdown/renderer.ts';
import type { Routes } from '../../../model/routes.ts';
import type { Lookups, Remember } from '../../site.ts';
import type { SayHistory } from '../words.ts';

/** What every entry of a timeline is worked out from. */
export interface HistoryContext {
  readonly community: Lookups;
  readonly routes: Routes;
  readonly renderer: Renderer;
  readonly remember: Remember;
  readonly say: SayHistory;
}
