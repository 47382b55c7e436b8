import type { KatexOptions } from 'katex';
import type { ScriptArity } from './respelling.ts';
import { TexError } from './tokens.ts';

export interface Katex {
  /** HTML for the eye and MathML for screen readers. Throws `TexError`. */
  readonly render: (tex: string, displayMode: boolean) => string;
  readonly scriptArity: ScriptArity;
  readonly knows: (command: string) => boolean;
}

// These would print an author's text to the terminal of whoever builds the site.
const silenced = { '\\message': '', '\\errmessage': '', '\\show': '' };

// Macros are expanded beforehand, within a budget. What is left here would go around it.
const definer = /\\(?:[gex]?def|(?:future)?let|(?:re)?newcommand|providecommand|verb)(?![a-zA-Z])/;

/** Enough for the formulas that a community repeats, such as `$n$`, which are half of all. */
const mostRemembered = 5000;
const longestRemembered = 100;

function remembering<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    if (results.has(key)) return results.get(key) as Result;
    const result = compute(key);
    if (results.size >= mostRemembered) results.clear();
    if (key.length <= longestRemembered) results.set(key, result);
    return result;
  };
}

export async function loadKatex(): Promise<Katex> {
  const { default: katex } = await import('katex');
  // Adds `\ce` and `\pu`, which chemists write.
  await import('katex/contrib/mhchem');

  function render(tex: string, options: KatexOptions): string {
    const hidden = definer.exec(tex.replaceAll('\\\\', ' '));
    if (hidden) throw new TexError(`${hidden[0]} cannot be used here`);
    try {
      const limits = { trust: false, maxSize: 20, maxExpand: 5000 };
      return katex.renderToString(tex, {
        ...options,
        ...limits,
        macros: { ...silenced },
        strict: 'ignore',
      });
    } catch (error) {
      // mhchem throws arrays, and deep nesting overflows the stack.
      const cause = error instanceof katex.ParseError ? error.rawMessage : String(error);
      throw new TexError(cause);
    }
  }

  function faultOf(tex: string): string {
    try {
      render(tex, { output: 'mathml' });
      return '';
    } catch (error) {
      return (error as TexError).message;
    }
  }

  const inline = remembering((tex) => render(tex, {}));
  return {
    render: (tex, displayMode) => (displayMode ? render(tex, { displayMode }) : inline(tex)),
    scriptArity: remembering((command) => {
      if (!faultOf(`x_${command}{x}{x}`).startsWith('Got function')) return null;
      return [0, 1, 2].find((count) => !faultOf(`{${command}${'{x}'.repeat(count)}}`)) ?? null;
    }),
    knows: remembering((command) => !/^(?:Undefined control|No such env)/.test(faultOf(command))),
  };
}
