/**
 * Patterns that speak for a language, or against it. They are matched line by line against code
 * whose lines are trimmed, whose blank space is single spaces, and whose strings and comments are
 * emptied: see `outline.ts`.
 */
export interface Signs {
  /** Hardly found in any other language. */
  readonly sure?: readonly RegExp[];
  /** Enough to colour a block by, if nothing else speaks louder. */
  readonly likely?: readonly RegExp[];
  /** Common in it, and in others too. */
  readonly possible?: readonly RegExp[];
  readonly against?: readonly RegExp[];
}

/** Signs by the grammars, with spaces between them, that have them in common. */
export type SignTable = Readonly<Record<string, Signs>>;
