import { bbox, color, enclose } from './decorations.ts';
import type { Katex } from './katex.ts';
import { asText, group, joinTokens, TexError, type Token, TokenReader } from './tokens.ts';

/** Reads a command's arguments, and gives what is to be read next. */
type Respell = (reader: TokenReader, katex: Katex) => Token[];

/** KaTeX draws these right, but writes a plain `N` for `ℕ` in its MathML. */
const numberSets = 'ℂℍℕℙℚℝℤ';
const doubleStruck = (letter: string): Token => `\\mathbb{${letter.normalize('NFKC')}}`;

const unicode: Respell = (reader) => {
  while (reader.option());
  return group(['\\char', ...reader.name().replace(/^0?x/i, '"').split('')]);
};

function shift(sign: '' | '-'): Respell {
  return (reader) => {
    let size = '';
    while (!/[a-z]{2}$/.test(size) && size.length < 12) size += reader.name();
    const signed = (sign + size).replace('--', '');
    const content = reader.skip('\\hbox') ? reader.argument() : ['$', ...reader.argument(), '$'];
    return ['\\raisebox', ...group([signed]), ...group(content)];
  };
}

/** Commands that give way to others. No macro could do it, since their arguments are not TeX. */
const replaced = new Map<Token, Respell>([
  ['\\bbox', bbox],
  ['\\color', color],
  ['\\enclose', enclose],
  ['\\lower', shift('-')],
  ['\\raise', shift('')],
  ['\\unicode', unicode],
  ...Array.from(numberSets, (letter) => [letter, () => group([doubleStruck(letter)])] as const),
]);

/** MathJax takes any command for a script without braces, as in `V_\sum` and `e^\hat x`. */
const script: Respell = (reader, katex) => {
  const command = reader.peek() ?? '';
  if (reader.skip("'")) return ['\\prime'];
  if (command === '\\left') return group([...reader.until('\\right'), '\\right', reader.name()]);
  const arity = /^\\[a-zA-Z]+$/.test(command) ? katex.scriptArity(command) : null;
  if (arity === null) return [];
  reader.next();
  const option = command === '\\sqrt' ? reader.option() : undefined;
  const values = Array.from({ length: arity }, () => group(reader.argument()));
  return group([command, ...(option ? ['[', ...option, ']'] : []), ...values.flat()]);
};

/** Among words MathJax bears what TeX refuses, as in `\text{#}`, `\text{a_b}` and `\text{\mu m}`. */
const words: Respell = (reader, katex) => {
  const star = reader.skip('*') ? ['*'] : [];
  let inMath = false;
  const tokens = reader.argument().map((token) => {
    if (token === '$' || token === '\\(' || token === '\\)') inMath = !inMath;
    if (inMath) return token;
    if (numberSets.includes(token)) return `\\(${doubleStruck(token)}\\)`;
    if (/^[#&^_]$/.test(token)) return asText(token);
    return /^\\[a-zA-Z]+$/.test(token) && katex.isMathSymbol(token) ? `\\(${token}\\)` : token;
  });
  return [...star, ...group(tokens)];
};

/** MathJax ignores what it does not know in a list of columns, and centres those left out. */
const columns: Respell = (reader) => {
  reader.option();
  const repeated = reader
    .name()
    .replace(/\*\{(\d\d?)\}\{([clr|]{1,3})\}/g, (_, times: string, column: string) =>
      column.repeat(Number(times)),
    );
  return group([repeated.replace(/\{[^{}]*\}|[^clr|:]/g, '') || 'c']);
};

/** KaTeX makes room for as many columns as it is told, so it is told of enough and no more. */
const columnCount: Respell = (reader) => {
  reader.argument();
  return group(['20']);
};

/** Drops the `[t]` of `\begin{aligned}[t]`, but not a row that starts with `[a, b]`. */
const position: Respell = (reader) => {
  const opening = [reader.next(), reader.next(), reader.next()].filter(
    (each) => each !== undefined,
  );
  return /^\[[tbc]\]$/.test(opening.join('')) ? [] : opening;
};

/** Chemistry has a syntax of its own. As one token, it is left alone, and so must hold no table. */
const chemistry: Respell = (reader) => {
  const equation = joinTokens(reader.argument());
  if (equation.includes('\\begin')) throw new TexError('an environment cannot stand in chemistry');
  return [`{${equation}}`];
};

/** `\big{(}` */
const delimiter: Respell = (reader) => reader.argument();

const withoutOption: Respell = (reader) => {
  reader.option();
  return [];
};

/** Commands that stay, while what follows them changes. */
const mended: readonly (readonly [RegExp, Respell])[] = [
  [/^[_^]$/, script],
  [/^\\(?:text(?:rm|sf|tt|bf|it|up|md|normal)?|[fh]box|tag)$/, words],
  [/^\\begin\{array\}$/, columns],
  [/^\\begin\{align(?:ed)?at\*?\}$/, columnCount],
  [/^\\begin\{(?:aligned|gathered)\}$/, position],
  [/^\\cfrac$/, withoutOption],
  [/^\\(?:ce|pu)$/, chemistry],
  [/^\\[bB]igg?[lmr]?$/, delimiter],
];

/** Respells for KaTeX a formula that was written for MathJax, once its macros are expanded. */
export function respell(tokens: readonly Token[], katex: Katex): Token[] {
  const reader = new TokenReader(tokens);
  const respelled: Token[] = [];
  for (let token = reader.next(); token !== undefined; token = reader.next()) {
    const replace = replaced.get(token);
    if (!replace) respelled.push(token);
    if (!replace && !/^[\\_^]/.test(token)) continue;
    const change = replace ?? mended.find(([command]) => command.test(token))?.[1];
    if (change) reader.prepend(change(reader, katex));
  }
  return respelled;
}
