import { dirFor } from '../../../model/direction.ts';
import { speaker, type Wording } from '../../../model/words.ts';
import { signed } from '../../data/parts/votes.ts';
import { element } from '../elements.ts';
import type { SimilarOptions } from '../similar-threads.ts';
import { similarWords } from './words.ts';

/** Long enough that a word typed in one go downloads nothing for its first letters. */
export function typingPause(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 120));
}

/**
 * Links to the five threads most like a text. `wording` is JSON. They are an aid beside something
 * that works without them, so there are none where the index cannot be downloaded.
 */
export async function threadLinks(
  base: string,
  wording: string,
  text: string,
  options?: SimilarOptions,
): Promise<HTMLAnchorElement[]> {
  if (text.trim() === '') return [];
  const say = speaker(similarWords, JSON.parse(wording) as Wording);
  const threads = await import('../similar-threads.ts')
    .then(({ similarThreads }) => similarThreads(base, text, options))
    .catch(() => []);
  return threads.map(({ id, url, titleHtml, votes, answers, answered }) => {
    const title = element('span', {
      class: 'similar-title',
      dir: dirFor(titleHtml, document.documentElement.lang),
    });
    title.innerHTML = titleHtml;
    const count = answers === null ? '' : say('similar.answers', { count: answers });
    return element(
      'a',
      { class: 'similar-thread', href: url, 'data-similar-thread': id },
      element('b', { class: 'figure' }, signed(votes, document.documentElement.lang)),
      ' ',
      title,
      ' ',
      element('span', { class: answered ? 'similar-answered' : 'muted' }, count),
    );
  });
}
