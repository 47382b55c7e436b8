/** What stands between two dollar signs, and the few characters around them. */
export interface Candidate {
  readonly before: string;
  readonly inside: string;
  readonly after: string;
}

const texSign = /\\[a-zA-Z]{2}|[_^]\{|\w\^\w/;
const word = /(?:^|[\s(])\p{L}{2,}(?=[\s,.;:)]|$)/u;
const phrase = /(?:^|\s)(?:\p{L}{3,},? \p{L}{2,}|\p{L}{2,},? \p{L}{3,})(?=[\s,.;:)]|$)/u;

export function hasTexSign(text: string): boolean {
  return texSign.test(text);
}

/** Whether the signs are those of money, or of `$HOME and $PATH`, and so enclose no formula. */
export function isPrice({ before, inside, after }: Candidate): boolean {
  if (hasTexSign(inside)) return false;
  // "5$ or 10$"
  if (/\d ?$/.test(before) && /^[\s,.;)/–-].*\d ?$/s.test(inside) && !inside.includes('=')) {
    return true;
  }
  const opensAmount = /^ ?\.?\d/.test(inside);
  // "$5-$10", "$5 or US$10"
  if (opensAmount && /^\.?\d/.test(after)) return true;
  if (opensAmount && phrase.test(inside) && !inside.includes('=')) return true;
  // The second sign starts something itself: "$5 for $n$ days", "$ 5 or $ 10"
  const startsNext = /[\s(A-Z]$/.test(inside) && /^(?:[\p{L}\d\\]| \d)/u.test(after);
  return startsNext && word.test(inside) && (opensAmount || /^\S.*[\s(]$/s.test(inside));
}
