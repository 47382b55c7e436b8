import { createHash } from 'node:crypto';
import type { Rendered } from '../../markdown/rendered.ts';
import type { Renderer } from '../../markdown/renderer.ts';
import type { Problem } from '../../model/problem.ts';
import type { CommunitySummary } from '../../model/summary.ts';

export interface OtherTexts {
  readonly problems: readonly Problem[];
  /** Of their HTML, which also changes with the pages and files that they link to. */
  readonly hash: string;
}

/** Renders all Markdown that is no post. */
export async function renderOtherTexts(
  { tags, help, settings, users }: CommunitySummary,
  renderer: Renderer,
): Promise<OtherTexts> {
  const problems: Problem[] = [];
  const digest = createHash('sha1');
  const add = (rendered: Rendered, file?: string): void => {
    digest.update(`${rendered.html}\0`);
    for (const problem of rendered.problems) problems.push(file ? { ...problem, file } : problem);
  };
  const wikis = [...tags.values()].flatMap(({ wiki }) => wiki ?? []);
  for (const document of [...wikis, ...help.values()]) add(await renderer.document(document));
  for (const text of [settings.welcome, settings.footer]) {
    if (text !== null) add(await renderer.fragment(text, 'settings'));
  }
  for (const { about } of users.values()) {
    if (about !== null) add(await renderer.fragment(about, 'about'), 'content/users.yaml');
  }
  return { problems, hash: digest.digest('base64') };
}
