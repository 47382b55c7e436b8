// What each query means, written from the manual as a scan of every post. It takes its texts from
// the product, but shares no other code with the engine, and has its own way of finding words.
import { stem } from 'porter2';
import type { Community } from '../../src/model/community.ts';
import type { Post } from '../../src/model/post.ts';
import { commentText } from '../../src/search/text/comment-text.ts';

const respelled = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i' };

function simple(word: string) {
  const letters = [...word.normalize('NFKD').toLowerCase()].filter((c) => !/\p{M}/u.test(c));
  return letters.map((letter) => respelled[letter] ?? letter).join('');
}

function pieces(word: string) {
  return word
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/([\p{Lu}\p{N}])(\p{Lu}\p{Ll}\p{Ll})/gu, '$1 $2')
    .replaceAll('_', ' ');
}

/** Runs of words within which a phrase can lie: a paragraph, or the pieces of an identifier. */
function runsOf(text: string) {
  return text.split(/\n\s*\n/).flatMap((paragraph) => {
    const words = paragraph
      .replaceAll('\u00ad', '')
      .replace(/(?<![\p{L}\p{N}_])([a-z])(\+\+|#)(?![a-z])/giu, (_, letter, sign) =>
        sign === '#' ? `${letter}ǂ ` : `${letter}ǂǂ `,
      )
      .split(/[^\p{L}\p{N}\p{M}_]+/u)
      .filter((word) => /[\p{L}\p{N}]/u.test(word))
      .map((word) => word.replace('ǂǂ', '++').replace('ǂ', '#'));
    const compounds = words.map(pieces).filter((spaced) => spaced.includes(' '));
    return [words, ...compounds.map((spaced) => spaced.trim().split(/ +/))].map((run) =>
      run.map(simple),
    );
  });
}

/** `Wi-Fi` also counts as `wifi`: each two neighbours, and a whole run of up to five. */
function gluedIn(text: string) {
  const runs =
    text.replaceAll('\u00ad', '').match(/[\p{L}\p{N}\p{M}_]+(?:[-‐‑.][\p{L}\p{N}\p{M}_]+)+/gu) ??
    [];
  return runs.flatMap((run) => {
    const parts = run.split(/[-‐‑.]/).map(simple);
    const pairs = parts.slice(1).map((part, place) => parts[place] + part);
    return parts.length <= 5 ? [...pairs, parts.join('')] : pairs;
  });
}

function field(texts: string[]) {
  const runs = texts.flatMap(runsOf);
  const words = [...new Set([...runs.flat(), ...texts.flatMap(gluedIn)])];
  const stems = new Set(words.map((word) => (/^\p{L}+$/u.test(word) ? stem(word) : word)));
  const lines = runs.map((run) => ` ${run.join(' ')} `).join('\n');
  return {
    runs,
    hasWord: (word: string) => stems.has(stem(word)),
    hasDashed: (word: string) =>
      texts.some((text) =>
        new RegExp(`(?<![-\\w.$@#)\\]])-${word}(?![\\p{L}\\p{N}_])`, 'iu').test(text),
      ),
    hasPhrase: (phrase: string) => lines.includes(` ${phrase} `),
    hasPrefix: (prefix: string) => lines.includes(` ${prefix}`),
  };
}

export function scanned(post: Post, text: string, community: Community) {
  const isAnswer = post.type === 'answer';
  const answers = [...community.posts.values()].filter(
    (other) => other.type === 'answer' && other.thread === post.id,
  );
  const { up, down } = post.votes;
  const asked = post.type === 'question';
  return {
    post,
    title: field(isAnswer ? [] : [post.title]),
    text: field(isAnswer ? [text] : [post.title, ...post.tags, text]),
    comments: field(
      post.comments.flatMap(({ replies }) => replies.map(({ body }) => commentText(body))),
    ),
    numbers: {
      score: (up + 2) / (up + down + 4),
      votes: up - down,
      upvotes: up,
      downvotes: down,
      revisions: post.revisions.length,
      answers: asked ? answers.length : NaN,
    },
    dates: { created: post.created, edited: post.edited?.date ?? null },
    choices: {
      'is:question': asked,
      'post_type:1': asked,
      'post_type:answer': isAnswer,
      'post_type:2': isAnswer,
      'status:closed': post.closed !== null,
      'status:open': post.closed === null,
      'status:any': true,
      'source:imported': post.source !== null,
      'source:native': post.source === null,
      'hasaccepted:yes': asked && answers.some((answer) => answer.accepted),
      'hasaccepted:no': asked && !answers.some((answer) => answer.accepted),
      'isaccepted:yes': post.accepted,
      'isaccepted:no': isAnswer && !post.accepted,
    },
  };
}

export type Scanned = ReturnType<typeof scanned>;
