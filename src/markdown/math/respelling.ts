import { asText, type Token, TokenReader } from './tokens.ts';

/** How many arguments a command has, if KaTeX wants braces around it as a script; else null. */
export type ScriptArity = (command: Token) => number | null;

/** Reads a command's arguments, and gives what is to be read in its place. */
type Respell = (reader: TokenReader) => Token[];

const group = (tokens: readonly Token[]): Token[] => ['{', ...tokens, '}'];

/** KaTeX draws no round borders, so those become boxes. */
const notations = new Map(
  Object.entries({
    horizontalstrike: '\\sout',
    updiagonalstrike: '\\cancel',
    updiagonalarrow: '\\cancel',
    downdiagonalstrike: '\\bcancel',
    top: '\\overline',
    bottom: '\\underline',
    radical: '\\sqrt',
    actuarial: '\\angl',
    phasorangle: '\\phase',
  }),
);

const enclose: Respell = (reader) => {
  const names = reader.name().split(/[\s,]+/);
  reader.option();
  const content = reader.argument();
  return names.slice(0, 4).reduce((inner, name) => {
    if (name === 'longdiv') return group(['\\overline', ...group([')', '\\,', ...inner])]);
    return group([notations.get(name) ?? '\\boxed', ...group(inner)]);
  }, content);
};

const bbox: Respell = (reader) => {
  const options = (reader.option() ?? []).join('').split(',');
  const content = group(reader.argument());
  const colour = options.map((each) => each.trim()).find((each) => /^#?[a-z]\w*$|^#/i.test(each));
  const hasBorder = options.some((each) => each.includes('border'));
  const framed = hasBorder ? ['\\boxed', ...content] : content;
  if (colour === undefined) return framed;
  return ['\\colorbox', ...group([colour]), ...group(['$', '\\displaystyle', ...framed, '$'])];
};

const unicode: Respell = (reader) => {
  while (reader.option());
  return group(['\\char', ...reader.name().replace(/^0?x/i, '"').split('')]);
};

function shift(sign: '' | '-'): Respell {
  return (reader) => {
    let size = '';
    if (reader.peek() === '{') size = reader.name();
    else while (!/[a-z]{2}$/.test(size) && size.length < 12) size += reader.name();
    const signed = (sign + size).replace('--', '');
    return ['\\raisebox', ...group([signed]), ...group(['$', ...reader.argument(), '$'])];
  };
}

/** KaTeX makes room for as many columns as it is told, so it is told of enough and no more. */
function limitColumns(reader: TokenReader): Token[] {
  reader.argument();
  return group(['20']);
}

/** What no macro can do, since the arguments are not TeX. */
const commands: ReadonlyMap<Token, Respell> = new Map([
  ['\\enclose', enclose],
  ['\\bbox', bbox],
  ['\\unicode', unicode],
  ['\\raise', shift('')],
  ['\\lower', shift('-')],
]);

const takesWords = /^\\(?:text(?:rm|sf|tt|bf|it|up|md|normal)?|[fh]box|tag)$/;

/** Among words MathJax shows as typed what TeX would refuse, as in `\text{#}` and `\text{a_b}`. */
function wordsOf(tokens: readonly Token[]): Token[] {
  let inMath = false;
  return tokens.map((token) => {
    if (token === '$' || token === '\\(' || token === '\\)') inMath = !inMath;
    return !inMath && /^[#&^_]$/.test(token) ? asText(token) : token;
  });
}

/** MathJax takes any command for a script without braces, as in `V_\sum` and `e^\hat x`. */
function script(reader: TokenReader, arityOf: ScriptArity): Token[] {
  const command = reader.peek() ?? '';
  if (command === '\\left') return group([...reader.until('\\right'), '\\right', reader.name()]);
  const arity = /^\\[a-zA-Z]+$/.test(command) ? arityOf(command) : null;
  if (arity === null) return [];
  reader.next();
  const option = command === '\\sqrt' ? reader.option() : undefined;
  const values = Array.from({ length: arity }, () => group(reader.argument()));
  return group([command, ...(option ? ['[', ...option, ']'] : []), ...values.flat()]);
}

/** What is to be read after a token that itself stays. */
function following(token: Token, reader: TokenReader, arityOf: ScriptArity): Token[] {
  if (token === '_' || token === '^') return script(reader, arityOf);
  if (/^\\begin\{align(?:ed)?at\*?\}$/.test(token)) return limitColumns(reader);
  if (!takesWords.test(token)) return [];
  const star = token === '\\tag' && reader.skip('*') ? ['*'] : [];
  return [...star, ...group(wordsOf(reader.argument()))];
}

/** Respells for KaTeX a formula that was written for MathJax, once its macros are expanded. */
export function respell(tokens: readonly Token[], arityOf: ScriptArity): Token[] {
  const reader = new TokenReader(tokens);
  const respelled: Token[] = [];
  for (let token = reader.next(); token !== undefined; token = reader.next()) {
    const command = commands.get(token);
    if (!command) respelled.push(token);
    reader.prepend(command ? command(reader) : following(token, reader, arityOf));
  }
  return respelled;
}
