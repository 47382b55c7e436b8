import type { Lexeme } from './lex.ts';

/** More words than this were pasted: they have no phrases of the reader's, and no typos. */
export const mostTyped = 20;
/** A frame of a Python traceback, or the first line of a Java one. A search box joins their lines. */
const trace = /File "[^"]*", line \d|Exception in thread "/;

/** Whether a query is a pasted message, whose quotes hold its reader's own paths and names. */
export function isPasted(text: string, lexemes: readonly Lexeme[]): boolean {
  const plain = lexemes.filter(({ kind, sign, name }) => kind === 'bare' && !sign && !name);
  const isComposed = lexemes.some(({ kind, value }) => kind === 'or' && value === 'OR');
  return (plain.length > mostTyped && !isComposed) || trace.test(text);
}
