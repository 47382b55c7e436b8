import type { KatexOptions } from 'katex';
import { roundClass } from './decorations.ts';
import { TexError } from './tokens.ts';

export interface Katex {
  /** HTML for the eye and MathML for screen readers. Throws `TexError`. */
  readonly render: (tex: string, displayMode: boolean) => string;
  /** How many arguments a command has, if it needs braces to be a script; else null. */
  readonly scriptArity: (command: string) => number | null;
  /** Whether a command takes no arguments, and is refused among words. */
  readonly isMathSymbol: (command: string) => boolean;
  readonly knows: (command: string) => boolean;
}

const limits: KatexOptions = {
  trust: (context) => context.command === '\\htmlClass' && context.class === roundClass,
  strict: 'ignore',
  maxSize: 20,
  maxExpand: 5000,
};

/** KaTeX prints each `\message`, and each character that its fonts lack, to the builder's terminal. */
function quietly(work: () => string): string {
  const { log, warn, error } = console;
  const ignore = (): void => undefined;
  Object.assign(console, { log: ignore, warn: ignore, error: ignore });
  try {
    return work();
  } finally {
    Object.assign(console, { log, warn, error });
  }
}

// Macros are expanded beforehand, within a budget. What is left here would go around it.
const definer =
  /\\(?:[gex]?def|(?:future)?let|(?:re)?newcommand|providecommand|verb)(?![a-zA-Z])|\\\w*@/;
const harmless = /\\\\|\\def\\arraystretch\{\d(?:\.\d*)?\}/g;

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
    const hidden = definer.exec(tex.replace(harmless, ' '));
    if (hidden) throw new TexError(`${hidden[0]} cannot be used here`);
    try {
      return quietly(() => katex.renderToString(tex, { ...options, ...limits, macros: {} }));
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
    isMathSymbol: remembering(
      (command) => !faultOf(command) && faultOf(`\\text{${command}}`) !== '',
    ),
    knows: remembering((command) => !/^(?:Undefined control|No such env)/.test(faultOf(command))),
  };
}
