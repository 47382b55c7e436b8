// A browser may end a line after any hyphen, and no style forbids that while long code still wraps.

/** Styled to stay on one line. */
export const optionClass = 'code-option';

// At most 20 characters, which fit a phone even in a title. The rest of a longer name may wrap.
const option = /(?<![\w-])--?[a-z][\w-]{0,17}(?!\w)/gi;

/** Where inline code has options such as `--force` or `-rf`. */
export function optionsIn(code: string): (readonly [start: number, end: number])[] {
  return Array.from(code.matchAll(option), ({ 0: found, index }) => [index, index + found.length]);
}
