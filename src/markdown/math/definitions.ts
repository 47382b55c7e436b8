import { TexError, type Token, TokenReader, tokenize } from './tokens.ts';

export interface Macro {
  /** For each parameter, the token that ends it, or null where it is an ordinary argument. */
  readonly parameters: readonly (Token | null)[];
  /** Where given, the first parameter stands in square brackets, and this is its default. */
  readonly fallback?: readonly Token[] | undefined;
  readonly body: readonly Token[];
}

/** A command, or `\begin{name}` or `\end{name}`, and what it stands for. */
export type Definition = readonly [name: string, macro: Macro];

/** After this token, a command keeps the meaning that KaTeX gives it, even if it is redefined. */
export const builtIn = '\\noexpand';

type Define = (reader: TokenReader, macros: ReadonlyMap<string, Macro>) => Definition[];

function commandName(reader: TokenReader): string {
  const name = reader.name();
  if (!/^\\?(?:[a-zA-Z]+|.)$/u.test(name)) throw new TexError(`${name} is no name for a macro`);
  return name.startsWith('\\') ? name : `\\${name}`;
}

function counted(reader: TokenReader): Macro {
  const count = reader.option()?.join('').trim() ?? '0';
  if (!/^\d$/.test(count)) throw new TexError(`a macro cannot have ${count} arguments`);
  const parameters = Array.from({ length: Number(count) }, () => null);
  return { parameters, fallback: reader.option(), body: reader.argument() };
}

const newCommand: Define = (reader) => {
  reader.skip('*');
  return [[commandName(reader), counted(reader)]];
};

const newEnvironment: Define = (reader) => {
  const name = reader.name();
  return [
    [`\\begin{${name}}`, counted(reader)],
    [`\\end{${name}}`, { parameters: [], body: reader.argument() }],
  ];
};

const def: Define = (reader) => {
  const name = commandName(reader);
  const [, ...patterns] = reader.until('{').join('').split(/#\d/);
  const parameters = patterns.map((pattern) => tokenize(pattern.trim())[0] ?? null);
  return [[name, { parameters, body: reader.until('}') }]];
};

const alias: Define = (reader, macros) => {
  const name = commandName(reader);
  reader.skip('=');
  const meaning = reader.name();
  return [[name, macros.get(meaning) ?? { parameters: [], body: [builtIn, meaning] }]];
};

const operator: Define = (reader) => {
  const limits = reader.skip('*') ? ['*'] : [];
  const name = commandName(reader);
  const body = ['\\operatorname', ...limits, '{', ...reader.argument(), '}'];
  return [[name, { parameters: [], body }]];
};

/** To MathJax it does not matter whether a command exists already. */
export const definers: ReadonlyMap<Token, Define> = new Map([
  ['\\newcommand', newCommand],
  ['\\renewcommand', newCommand],
  ['\\providecommand', newCommand],
  ['\\newenvironment', newEnvironment],
  ['\\renewenvironment', newEnvironment],
  ['\\def', def],
  ['\\gdef', def],
  ['\\edef', def],
  ['\\xdef', def],
  ['\\let', alias],
  ['\\DeclareMathOperator', operator],
]);

const definer = new RegExp(`(?:${[...definers.keys()].join('|').replaceAll('\\', '\\\\')})\\b`);

export function mayDefine(text: string): boolean {
  return definer.test(text);
}

/** The definitions in a formula, up to the first that is malformed. */
export function definitionsIn(tex: string): Definition[] {
  const found: Definition[] = [];
  const reader = new TokenReader(tokenize(tex));
  try {
    for (let token = reader.next(); token !== undefined; token = reader.next()) {
      found.push(...(definers.get(token)?.(reader, new Map()) ?? []));
    }
  } catch (error) {
    if (!(error instanceof TexError)) throw error;
  }
  return found;
}
