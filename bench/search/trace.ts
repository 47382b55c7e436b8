import { longestQuery } from '../../src/search/query/query.ts';

/** A model-written stack trace of the greatest length, whose names are words that a site has. */
export function traceOf(titles: readonly string[]): string {
  const words = [
    ...new Set(
      titles
        .join(' ')
        .toLowerCase()
        .match(/[a-z]{4,}/g),
    ),
  ];
  const frames = Array.from({ length: 40 }, (_, frame) => {
    const [folder, file, owner, method] = words.slice(frame * 4);
    return `    at ${owner}.${method} (/srv/${folder}/${file}.js:${17 * frame + 3}:${frame + 5})`;
  });
  const message = "TypeError: Cannot read properties of undefined (reading 'length'), exit code -1";
  return [message, ...frames].join('\n').slice(0, longestQuery);
}
