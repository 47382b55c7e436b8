import type { Renderer } from '../../markdown/renderer.ts';
import type { Problem } from '../../model/problem.ts';
import type { CommunitySummary } from '../../model/summary.ts';

/** The problems in all Markdown that is no post. */
export async function otherProblems(
  community: CommunitySummary,
  renderer: Renderer,
): Promise<Problem[]> {
  const { tags, help, settings, users } = community;
  const wikis = [...tags.values()].flatMap(({ wiki }) => wiki ?? []);
  const problems: Problem[] = [];
  for (const document of [...wikis, ...help.values()]) {
    problems.push(...(await renderer.document(document)).problems);
  }
  for (const text of [settings.welcome, settings.footer]) {
    if (text !== null) problems.push(...(await renderer.fragment(text, 'settings')).problems);
  }
  for (const { about } of users.values()) {
    const found = about === null ? [] : (await renderer.fragment(about, 'about')).problems;
    problems.push(...found.map((problem) => ({ ...problem, file: 'content/users.yaml' })));
  }
  return problems;
}
