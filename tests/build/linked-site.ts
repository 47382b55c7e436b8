import { post, sampleSite } from '../site/sample-site.ts';
import { replaceIn } from './replace-in.ts';

export const picture = (width: number) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="9"/>`;

/** The sample site, with a thread for each way in which one depends on another. */
export function linkedSite() {
  const site = sampleSite({
    'content/posts/drawn/article.md': '![A picture](p.svg)',
    'content/posts/drawn/p.svg': picture(9),
    'content/posts/pointer.md': 'See [how to heat](headed.md#heat).',
    'content/posts/headed.md': '## Fill\n\nOne.\n\n## Heat\n\nTwo.',
    'content/posts/moved/question.md': 'Where to?',
    'content/posts/macro.md': post(
      { type: 'question', title: String.raw`What is $\pot$?` },
      `${'Words for the excerpt. '.repeat(20)}\n\n` + String.raw`$\newcommand{\pot}{p}$`,
    ),
    'content/posts/macro-again.md': post({
      type: 'question',
      closed: { reason: 'duplicate', originals: ['macro'] },
    }),
    'content/posts/coded.md': post({ tags: ['water'] }, '```\nif (wet) return 1;\n```'),
  });
  replaceIn(site, 'content/site.yaml', 'gitHistory', 'math: true\ngitHistory');
  return site;
}
