/** A command with its backslash, a run of blank space, or one character. */
export type Token = string;

/** A formula that is refused before KaTeX sees it. The message completes "cannot be typeset (…)". */
export class TexError extends Error {
  override readonly name = 'TexError';
}

const token = /\\(?:[a-zA-Z]+|[^])|%.*\n?[ \t]*|\s+|[^]/gu;
const verbatim = /\\verb\*?([^a-zA-Z*])(.{0,500}?)\1/g;
const words = /\\(?:text[a-z]*|[fhm]box|tag\*?)\s*\{[^{}]*\}/g;

const inText: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
};

/** TeX that shows `text` as it is, within `\text{…}`. */
export function asText(text: string): string {
  return text.replace(/[\\^~#$%&_{}]/g, (special) => inText[special] ?? `\\${special}`);
}

export function isBlank(token: Token): boolean {
  return token.trim() === '';
}

/** Leaves out comments. As for MathJax, a `%` among words starts none. */
export function tokenize(tex: string): Token[] {
  const plain = tex
    .replace(verbatim, (_, _delimiter, code: string) => `\\texttt{${asText(code)}}`)
    .replace(words, (group) => group.replace(/\\?%/g, '\\%'));
  return (plain.match(token) ?? []).filter((each) => !each.startsWith('%'));
}

/** Keeps a command apart from a letter that expansion has put behind it. */
export function joinTokens(tokens: readonly Token[]): string {
  let tex = '';
  let isOpen = false;
  for (const each of tokens) {
    tex += isOpen && /^[a-zA-Z@]/.test(each) ? ` ${each}` : each;
    isOpen = /^\\[a-zA-Z@]/.test(each);
  }
  return tex;
}

export function group(tokens: readonly Token[]): Token[] {
  return ['{', ...tokens, '}'];
}

/** 1 for what opens a group, an environment or a pair of brackets, and -1 for what closes one. */
export function depthChange(token: Token): number {
  if (token === '{' || token === '\\left' || token.startsWith('\\begin{')) return 1;
  return token === '}' || token === '\\right' || token.startsWith('\\end{') ? -1 : 0;
}

const longestName = 200;

/** Hands out tokens and arguments from left to right. */
export class TokenReader {
  readonly #unread: Token[];

  constructor(tokens: readonly Token[]) {
    this.#unread = tokens.toReversed();
  }

  next(): Token | undefined {
    return this.#unread.pop();
  }

  /** Makes `tokens` the next to be read. */
  prepend(tokens: readonly Token[]): void {
    for (const each of tokens.toReversed()) this.#unread.push(each);
  }

  /** The next token that is not blank. It stays unread. */
  peek(): Token | undefined {
    while (isBlank(this.#unread.at(-1) ?? 'end')) this.#unread.pop();
    return this.#unread.at(-1);
  }

  /** Reads `expected` if it is next. */
  skip(expected: Token): boolean {
    return this.peek() === expected && this.next() === expected;
  }

  /** The tokens before the next `end` outside braces, which is read too. */
  until(end: Token): Token[] {
    const tokens: Token[] = [];
    let depth = 0;
    for (let each = this.next(); each !== end || depth > 0; each = this.next()) {
      if (each === undefined) throw new TexError(`a ${end} is missing`);
      if (each === '{') depth++;
      if (each === '}') depth--;
      tokens.push(each);
    }
    return tokens;
  }

  /** A group without its braces, or one token. */
  argument(): Token[] {
    if (this.skip('{')) return this.until('}');
    const single = this.next();
    if (single === undefined || single === '}') throw new TexError('an argument is missing');
    return [single];
  }

  /** What stands in square brackets, if those are next. */
  option(): Token[] | undefined {
    return this.skip('[') ? this.until(']') : undefined;
  }

  /** An argument that is a name, a label or a number. */
  name(): string {
    const name = joinTokens(this.argument()).trim();
    if (name.length > longestName) throw new TexError(`a name is over ${longestName} characters`);
    return name;
  }
}
