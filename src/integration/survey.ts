import type { Renderer } from '../markdown/renderer.ts';
import type { Community } from '../model/community.ts';
import type { Post } from '../model/post.ts';
import type { Problem } from '../model/problem.ts';
import type { ReportProgress } from '../model/progress.ts';
import type { Digest } from '../site/site.ts';
import { letOthersRun } from './pacing.ts';

export interface PostSurvey extends Digest {
  readonly post: Post;
  readonly problems: readonly Problem[];
}

async function surveyPost(post: Post, renderer: Renderer): Promise<PostSurvey> {
  const { excerpt, excerptHtml, linkedPosts, problems } = await renderer.document(post);
  const replies = post.comments.flatMap((thread) => thread.replies);
  const comments = replies
    // A link needs one of these, and most comments have neither.
    .filter(({ body, block }) => !block && /[/[]/.test(body))
    .map((comment) => ({ comment, ...renderer.comment(comment.body, post) }));
  for (const comment of replies.filter(({ block }) => block)) {
    comments.push({ comment, ...(await renderer.blockComment(comment, post)) });
  }
  return {
    post,
    excerpt,
    excerptHtml,
    linkedPosts: [...linkedPosts, ...comments.flatMap((rendered) => rendered.linkedPosts)],
    commentHtml: new Map(comments.map(({ comment, html }) => [comment, html])),
    problems,
  };
}

/** Renders every post once before any page, since pages show excerpts and links of other posts. */
export async function surveyPosts(
  { posts }: Community,
  renderer: Renderer,
  earlier: ReadonlyMap<string, PostSurvey>,
  report: ReportProgress,
): Promise<Map<string, PostSurvey>> {
  const surveys = new Map<string, PostSurvey>();
  // A post may use the macros of any other in its thread.
  const changedThreads = new Set<string>();
  for (const [id, post] of posts)
    if (earlier.get(id)?.post !== post) changedThreads.add(post.thread);
  for (const [id, post] of posts) {
    const known = earlier.get(id);
    if (known && !changedThreads.has(post.thread)) {
      surveys.set(id, known);
      continue;
    }
    surveys.set(id, await surveyPost(post, renderer));
    report(surveys.size, posts.size);
    await letOthersRun();
  }
  return surveys;
}

/** The problems in all Markdown that is no post. */
export async function otherProblems(community: Community, renderer: Renderer): Promise<Problem[]> {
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
