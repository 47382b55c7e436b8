import { builtIn, type Definition, definers, type Macro } from './definitions.ts';
import { mathJaxMacros } from './mathjax-macros.ts';
import { TexError, type Token, TokenReader } from './tokens.ts';

function argumentsOf({ parameters, fallback }: Macro, reader: TokenReader): (readonly Token[])[] {
  return parameters.map((end, index) => {
    if (fallback && index === 0) return reader.option() ?? fallback;
    return end === null ? reader.argument() : reader.until(end);
  });
}

/**
 * Expands the macros of one post or comment, each of which holds for the rest of it. KaTeX could
 * expand most of them, but it counts steps and not tokens: `\def\a#1{\a{#1#1}}` would fill the memory.
 */
export class MacroExpander {
  readonly #macros: Map<string, Macro>;
  #tokensLeft: number;

  /** `tokens` is how many all expansions together may make. */
  constructor(inherited: readonly Definition[], tokens: number) {
    this.#macros = new Map(inherited);
    this.#tokensLeft = tokens;
  }

  /** The formula without its definitions, in commands that are no macros. */
  expand(tokens: readonly Token[]): Token[] {
    const reader = new TokenReader(tokens);
    const expanded: Token[] = [];
    for (let token = reader.next(); token !== undefined; token = reader.next()) {
      if (token.startsWith('\\')) expanded.push(...this.#command(token, reader));
      else expanded.push(token);
    }
    return expanded;
  }

  #command(token: Token, reader: TokenReader): Token[] {
    if (token === builtIn) return [reader.next() ?? ' '];
    const define = definers.get(token);
    if (define) {
      for (const [name, macro] of define(reader, this.#macros)) this.#macros.set(name, macro);
      return [];
    }
    // From here on, the start or the end of an environment is one token.
    const name = token === '\\begin' || token === '\\end' ? `${token}{${reader.name()}}` : token;
    const macro = this.#macros.get(name) ?? mathJaxMacros.get(name);
    if (!macro) return name.startsWith('\\begin{') ? [...this.#rowSpacing(), name] : [name];
    reader.prepend(this.#substitute(macro, argumentsOf(macro, reader)));
    return [];
  }

  /** The one macro that KaTeX reads for itself. */
  #rowSpacing(): Token[] {
    const factor = this.#macros.get('\\arraystretch')?.body.slice(0, 6).join('') ?? '';
    return /^\d(?:\.\d{1,3})?$/.test(factor) ? [`\\def\\arraystretch{${factor}}`] : [];
  }

  #substitute({ body }: Macro, values: readonly (readonly Token[])[]): Token[] {
    const parts: (readonly Token[])[] = [];
    const reader = new TokenReader(body);
    for (let token = reader.next(); token !== undefined; token = reader.next()) {
      const value = token === '#' ? values[Number(reader.peek()) - 1] : undefined;
      if (value || (token === '#' && reader.peek() === '#')) reader.next();
      parts.push(value ?? [token]);
      this.#tokensLeft -= value?.length || 1;
      if (this.#tokensLeft < 0) throw new TexError('its macros expand too far, or without end');
    }
    return parts.flat();
  }
}
