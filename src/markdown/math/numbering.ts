import { asText, depthChange, isBlank, type Token, TokenReader } from './tokens.ts';

const equations = /^\\begin\{(align|alignat|eqnarray|equation|gather)(\*?)\}$/;

/** Splits after each separator that is in no group and no inner environment. */
function split(tokens: readonly Token[], separators: readonly Token[]): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += depthChange(token);
    parts.at(-1)?.push(token);
    if (depth === 0 && separators.includes(token)) parts.push([]);
  }
  return parts;
}

/** KaTeX has no `eqnarray`, and no tags in an array. An `alignat` with an empty column does both. */
function asAlignedRow(row: readonly Token[]): Token[] {
  return split(row, ['&']).flatMap((cell, index) =>
    index === 1 && cell.at(-1) === '&' ? [...cell.slice(0, -1), '{', '}', '&', '&'] : cell,
  );
}

function argumentsOf(command: Token, tokens: readonly Token[]): string[] {
  if (!tokens.includes(command)) return [];
  const reader = new TokenReader(tokens);
  const found: string[] = [];
  for (let token = reader.next(); token !== undefined; token = reader.next()) {
    if (token !== command) continue;
    reader.skip('*');
    found.push(reader.name());
  }
  return found;
}

/**
 * The equation numbers of one post. They are written into the TeX as tags: KaTeX's own are CSS
 * counters, which run on through the page, and which no `\eqref` can read.
 */
export class Numbering {
  readonly #taken = new Set<string>();
  readonly #tagsByLabel = new Map<string, string>();
  #last = 0;

  /** Notes a formula's own tags, which no other equation is to get. */
  reserve(tokens: readonly Token[]): void {
    for (const tag of argumentsOf('\\tag', tokens)) this.#taken.add(tag);
  }

  /** Tags the rows that ask for a number, as in LaTeX. A formula within a line gets none. */
  number(tokens: readonly Token[], isDisplayed: boolean): Token[] {
    const reader = new TokenReader(tokens);
    const numbered: Token[] = [];
    // A tag beside an environment is the number of all its rows.
    const wantsNumbers = isDisplayed && split(tokens, ['\\tag']).length === 1;
    for (let token = reader.next(); token !== undefined; token = reader.next()) {
      const [, name, star] = equations.exec(token) ?? [];
      if (name === undefined) {
        numbered.push(token);
        continue;
      }
      const content = reader.until(`\\end{${name}${star ?? ''}}`);
      numbered.push(...this.#environment(name, content, wantsNumbers && !star));
    }
    this.#noteLabels(numbered);
    return numbered;
  }

  /** Drops the labels, and fills in the references. One to an unknown label shows the label. */
  withReferences(tokens: readonly Token[]): Token[] {
    const reader = new TokenReader(tokens);
    const resolved: Token[] = [];
    for (let token = reader.next(); token !== undefined; token = reader.next()) {
      if (token === '\\label') reader.argument();
      else if (token === '\\ref' || token === '\\eqref') {
        const label = reader.name();
        const tag = this.#tagsByLabel.get(label) ?? asText(label);
        resolved.push('\\text', token === '\\ref' ? `{${tag}}` : `{(${tag})}`);
      } else resolved.push(token);
    }
    return resolved;
  }

  #environment(name: string, content: readonly Token[], wantsNumbers: boolean): Token[] {
    // MathJax breaks the lines of an `equation` too, and gives them one number.
    const rows = name === 'equation' ? [content] : split(content, ['\\\\', '\\cr']);
    const tagged = rows.flatMap((row) => {
      const cells = name === 'eqnarray' ? asAlignedRow(row) : row;
      return this.#row(cells, wantsNumbers);
    });
    if (name === 'equation') return tagged;
    const [starred, columns] = name === 'eqnarray' ? ['alignat*', ['{9}']] : [`${name}*`, []];
    return [`\\begin{${starred}}`, ...columns, ...tagged, `\\end{${starred}}`];
  }

  #row(row: readonly Token[], wantsNumber: boolean): Token[] {
    const tokens = row.filter((token) => token !== '\\nonumber' && token !== '\\notag');
    const end = tokens.at(-1) === '\\\\' || tokens.at(-1) === '\\cr' ? -1 : tokens.length;
    const isExempt = tokens.length < row.length || tokens.includes('\\tag');
    if (wantsNumber && !isExempt && !tokens.slice(0, end).every(isBlank)) {
      while (this.#taken.has(String(++this.#last)));
      tokens.splice(end, 0, '\\tag', '{', String(this.#last), '}');
    }
    this.#noteLabels(tokens);
    return tokens;
  }

  #noteLabels(tokens: readonly Token[]): void {
    const [tag] = argumentsOf('\\tag', tokens);
    if (tag === undefined) return;
    for (const label of argumentsOf('\\label', tokens)) {
      if (!this.#tagsByLabel.has(label)) this.#tagsByLabel.set(label, tag);
    }
  }
}
