import fc from 'fast-check';
import type { Scanned } from './plain-scan.ts';

/** A query's text, and its meaning as a test of one scanned post. */
export interface Generated {
  text: string;
  holds: (post: Scanned) => boolean;
}

export const now = Date.parse('2019-06-01T00:00:00Z');

const operators = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '=': (a, b) => a === b,
} satisfies Record<string, <T>(a: T, b: T) => boolean>;

const oneOf = <T>(items: readonly T[]) => fc.nat().map((n) => items[n % items.length]);
const keyOf = <T extends object>(table: T) => oneOf(Object.keys(table) as (keyof T & string)[]);
const query = (text: string, holds: Generated['holds']): Generated => ({ text, holds });

export function textQueries(posts: Scanned[]) {
  const usable = (word: string) => /^[a-z0-9_]+$/.test(word) && word !== 'or';
  const runs = posts
    .flatMap(({ text }) => text.runs)
    .filter((run) => run.length > 2 && run.every(usable));
  const plainWords = runs.flat().filter((word) => /^[a-z]+$/.test(word));
  const word = fc.oneof(oneOf(plainWords), oneOf([...new Set(plainWords)]));
  const phrase = fc
    .tuple(oneOf(runs), fc.nat(), fc.integer({ min: 1, max: 3 }))
    .map(([run, n, length]) => {
      const start = n % (run.length - length + 1);
      return run.slice(start, start + length).join(' ');
    });
  return [
    word.map((w) => query(w, ({ text }) => text.hasWord(w))),
    word.map((w) => query(`${w}ing`, ({ text }) => text.hasWord(`${w}ing`))),
    word.map((w) => query(`title:${w}`, ({ title }) => title.hasWord(w))),
    word.map((w) => query(`comment:${w}`, ({ comments }) => comments.hasWord(w))),
    fc.tuple(word, fc.integer({ min: 1, max: 6 })).map(([w, length]) => {
      const prefix = w.slice(0, length);
      return query(`${prefix}*`, ({ text }) => text.hasPrefix(prefix));
    }),
    phrase.map((p) => query(`"${p}"`, ({ text }) => text.hasPhrase(p))),
    fc
      .tuple(word, word)
      .map(([a, b]) => query(`“${a} ${b}”`, ({ text }) => text.hasPhrase(`${a} ${b}`))),
  ];
}

function numberQueries(posts: Scanned[]) {
  const sample = fc
    .tuple(keyOf(posts[0].numbers), oneOf(posts), oneOf(posts))
    .map(([name, ...two]) => {
      const values = two.map(({ numbers }) => Math.round((numbers[name] || 0) * 100) / 100);
      return { name, low: Math.min(...values), high: Math.max(...values) };
    });
  return [
    fc
      .tuple(sample, keyOf(operators))
      .map(([{ name, high }, operator]) =>
        query(`${name}:${operator}${high}`, ({ numbers }) =>
          operators[operator](numbers[name], high),
        ),
      ),
    sample.map(({ name, low }) =>
      query(`${name}:${low}`, ({ numbers }) =>
        name === 'score' || name === 'votes' ? numbers[name] >= low : numbers[name] === low,
      ),
    ),
    sample.map(({ name, low, high }) =>
      query(
        `${name}:${low}..${high}`,
        ({ numbers }) => low <= numbers[name] && numbers[name] <= high,
      ),
    ),
  ];
}

function dateQueries(posts: Scanned[]) {
  const name = keyOf(posts[0].dates);
  const date = fc
    .tuple(oneOf(posts), oneOf([4, 7, 10]))
    .map(([{ dates }, n]) => String(dates.created).slice(0, n));
  const days = { d: 1, w: 7, mo: 30, y: 365 };
  return [
    fc.tuple(name, keyOf(operators), date).map(([field, operator, start]) =>
      query(`${field}:${operator}${start}`, ({ dates }) => {
        const own = dates[field]?.slice(0, start.length);
        return own !== undefined && operators[operator](own, start);
      }),
    ),
    fc
      .tuple(name, oneOf(['<', '>'] as const), fc.nat(1900), keyOf(days))
      .map(([field, operator, n, unit]) => {
        const count = Math.round(n / days[unit]);
        return query(`${field}:${operator}${count}${unit}`, ({ dates }) =>
          operators[operator](now - Date.parse(dates[field] ?? ''), count * days[unit] * 864e5),
        );
      }),
  ];
}

function nameQueries(posts: Scanned[]) {
  const tag = oneOf(posts.flatMap(({ post }) => post.tags));
  const author = oneOf(posts.flatMap(({ post }) => post.author ?? []));
  return [
    tag.map((t) => query(`tag:${t}`, ({ post }) => post.tags.includes(t))),
    tag.map((t) => query(`[${t}]`, ({ post }) => post.tags.includes(t))),
    author.map((id) => query(`user:"${id}"`, ({ post }) => post.author === id)),
    oneOf(posts).map(({ post: { thread } }) =>
      query(`inquestion:${thread}`, ({ post }) => post.thread === thread),
    ),
    keyOf(posts[0].choices).map((text) => query(text, ({ choices }) => choices[text])),
  ];
}

/** The clauses of a query, to be joined by spaces. */
export function clausesFor(posts: Scanned[]) {
  const words = fc.oneof(...textQueries(posts));
  const qualifiers = fc.oneof(
    ...numberQueries(posts),
    ...dateQueries(posts),
    ...nameQueries(posts),
  );
  const { clause } = fc.letrec<{ clause: Generated }>((tie) => {
    const parts = fc.array(tie('clause'), { minLength: 2, maxLength: 3 });
    const texts = (list: Generated[]) => list.map(({ text }) => text);
    return {
      clause: fc.oneof(
        { maxDepth: 3 },
        { weight: 4, arbitrary: words },
        { weight: 3, arbitrary: qualifiers },
        tie('clause').map(({ text, holds }) => {
          const dashed = /^([a-z]+)\*?$/.exec(text)?.[1];
          return query(
            /^-| OR /.test(text) ? `-(${text})` : `-${text}`,
            (post) => !holds(post) || (dashed !== undefined && post.text.hasDashed(dashed)),
          );
        }),
        parts.map((list) =>
          query(texts(list).join(' OR '), (post) => list.some(({ holds }) => holds(post))),
        ),
        parts.map((list) =>
          query(`(${texts(list).join(' ')})`, (post) => list.every(({ holds }) => holds(post))),
        ),
      ),
    };
  });
  return fc.array(clause, { minLength: 1, maxLength: 3 });
}
