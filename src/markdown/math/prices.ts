/** What stands between two dollar signs, and the two characters on either side. */
export interface Candidate {
  readonly before: string;
  readonly inside: string;
  readonly after: string;
}

const texSign = /\\[a-zA-Z]{2}|[_^]\{|\w\^\w/;
const word = /(?:^|[\s(])\p{L}{2,}(?=[\s,.;:)]|$)/u;
const phrase = /(?:^|\s)(?:\p{L}{3,},? \p{L}{2,}|\p{L}{2,},? \p{L}{3,})(?=[\s,.;:)]|$)/u;
const amount = /^ ?\.?\d/;

/** The ways in which two dollar signs enclose no formula. */
const signsOfProse: readonly ((candidate: Candidate) => boolean)[] = [
  // $5-$10, $5 or US$10
  ({ inside, after }) => amount.test(inside) && /^\.?\d/.test(after),
  // $5 buys more in US$
  ({ inside }) => amount.test(inside) && phrase.test(inside) && !inside.includes('='),
  // $5 for $n$ days, $ 5 or $ 10, $HOME and $PATH
  ({ inside, after }) =>
    /^(?: ?\d|\S)[^=]*[\s(]$/.test(inside) &&
    word.test(inside) &&
    /^(?:[\p{L}\d\\]| \d)/u.test(after),
  // 5$ or 10$
  ({ before, inside }) => /\d ?$/.test(before) && /^[\s,.;)/–-][^=]*\d ?$/.test(inside),
  // C$ is less than US$
  ({ before, inside }) =>
    /\w$/.test(before) && /^[\s,.;)/][^=]*$/.test(inside) && phrase.test(inside),
  // Outer$Inner$1, in a stack trace
  ({ before, inside, after }) =>
    /\w$/.test(before) && /^(?:[A-Z][a-z]{2}|\d+\.[a-z])/.test(inside) && /^\w/.test(after),
];

export function hasTexSign(text: string): boolean {
  return texSign.test(text);
}

/** Whether the signs are those of money or of a program's names, and so enclose no formula. */
export function isPrice(candidate: Candidate): boolean {
  return !hasTexSign(candidate.inside) && signsOfProse.some((shows) => shows(candidate));
}
