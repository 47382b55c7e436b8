import type { Problem } from '../model/problem.ts';
import type { CommunitySummary } from '../model/summary.ts';
import type { RunPhase } from './phases.ts';
import { afterReading } from './read-site.ts';
import { renderSite } from './rendering/render-site.ts';
import { portionOf } from './shares/portion.ts';

export interface CheckedSite {
  readonly community: CommunitySummary;
  readonly problems: readonly Problem[];
}

/** Finds the problems that a build would find in a site's content. */
export function checkSite(siteDir: string, phase: RunPhase): Promise<CheckedSite> {
  return afterReading(siteDir, async ({ problems, ...parts }) => {
    const { community } = parts.content;
    const rendered = await phase('Markdown', (progress) =>
      renderSite(portionOf(community), {
        ...parts,
        setup: { siteDir },
        progress,
        makesPages: false,
      }),
    );
    return { community, problems: [...problems, ...rendered.problems] };
  });
}
