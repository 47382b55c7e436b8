import { styleText } from 'node:util';
import { printable } from '../../model/printable.ts';
import type { Outcome, Result, ThreadOutcome, ThreadResult } from '../../search/engine.ts';
import { plainText, type MarkedText } from '../../search/matching/marked-text.ts';
import { noticeText } from '../../search/matching/notices.ts';
import type { SaySearch } from '../../search/qualifiers/qualifier.ts';
import { hasScore, passageLabel, threadState } from '../../search/threads/labels.ts';

/** Users' text cannot start a line of its own, and so cannot pose as another result. */
const oneLine = (text: string): string => printable(text.replace(/\s+/g, ' '));

function highlighted(text: MarkedText): string {
  return text
    .map((piece) => (piece.marked ? styleText('yellow', oneLine(piece.text)) : oneLine(piece.text)))
    .join('');
}

function describe(
  result: Result | ThreadResult,
  kind: string,
  lines: readonly string[],
  say: SaySearch,
): string {
  const { title, score, tags, url } = result;
  const facts = [
    kind,
    hasScore(result) ? say('search.score', { score: score.toFixed(2) }) : '',
    tags.map((tag) => `[${tag}]`).join(' '),
  ];
  return [
    styleText('bold', highlighted(title)),
    styleText('cyan', oneLine(url)),
    styleText('dim', oneLine(facts.filter(Boolean).join(' · '))),
    ...lines,
  ]
    .filter(Boolean)
    .join('\n  ');
}

function print(outcome: Outcome | ThreadOutcome, entries: readonly string[], say: SaySearch): void {
  const values = { shown: entries.length, count: outcome.total };
  const isUncertain = 'atMost' in outcome && outcome.atMost;
  const count = entries.length < outcome.total ? 'search.shown' : 'search.count';
  const summary = [
    ...outcome.notices.map((notice) => noticeText(notice, say)),
    say(isUncertain ? 'search.countAtMost' : count, values),
  ];
  console.log([summary.map(oneLine).join('\n'), ...entries].join('\n\n'));
}

export function printPosts(outcome: Outcome, say: SaySearch): void {
  const entries = outcome.results.map((post) =>
    describe(post, say(`search.type.${post.type}`), [highlighted(post.excerpt)], say),
  );
  print(outcome, entries, say);
}

export function printThreads(outcome: ThreadOutcome, say: SaySearch): void {
  const entries = outcome.threads.map((thread) => {
    const lines = thread.passages.map(
      (passage) =>
        `${styleText('dim', oneLine(`${passageLabel(passage, say)}:`))} ${highlighted(passage.excerpt)}`,
    );
    const words = thread.missing.join(' ');
    if (words !== '') lines.push(styleText('dim', oneLine(say('search.missing', { words }))));
    return describe(thread, threadState(thread, say), lines, say);
  });
  print(outcome, entries, say);
}

export function printJson(
  posts: Outcome,
  { threads, notices }: ThreadOutcome,
  say: SaySearch,
): void {
  // The other notices on threads would only repeat those on posts.
  const respellings = notices.filter(({ offer }) => offer?.sentence === 'search.notice.insist');
  const json = JSON.stringify({
    total: posts.total,
    results: posts.results.map(({ id, url, title, type, score, excerpt }) => ({
      id,
      url,
      title: plainText(title),
      type,
      score,
      excerpt: plainText(excerpt),
    })),
    threads: threads.map(({ id, url, title, posts, missing }) => ({
      id,
      url,
      title: plainText(title),
      posts,
      missing,
    })),
    notices: [...posts.notices, ...respellings].map((notice) => noticeText(notice, say)),
  });
  // The escapes that make text printable are JSON's own, so the values do not change.
  console.log(printable(json));
}
