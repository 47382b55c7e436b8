import { group, type Token, type TokenReader } from './tokens.ts';

/** The one class that TeX may set. It rounds a box, which KaTeX cannot. */
export const roundClass = 'formula-round';

const round = (content: readonly Token[]): Token[] => [
  ...['\\htmlClass', ...group([roundClass])],
  ...group(['\\boxed', ...group(content)]),
];

/** By the names of MathML's `menclose`. Any other is drawn as a box. */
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

function enclosed(content: readonly Token[], notation: string): Token[] {
  if (notation === 'circle' || notation === 'roundedbox') return round(content);
  if (notation === 'longdiv') return ['\\overline', ...group([')', '\\,', ...content])];
  return [notations.get(notation) ?? '\\boxed', ...group(content)];
}

const isColour = (name: string): boolean => /^(?:[a-z]+|#?[\da-f]{6}|#[\da-f]{3})$/i.test(name);

const mostNotations = 4;

/** `\enclose{circle}[attributes]{x}` */
export function enclose(reader: TokenReader): Token[] {
  const names = reader.name().split(/[\s,]+/, mostNotations);
  reader.option();
  return group(names.reduce(enclosed, reader.argument()));
}

/** `\bbox[yellow, 5px, border: 1px solid]{x}`. Of its CSS, only whether there is a border counts. */
export function bbox(reader: TokenReader): Token[] {
  const options = (reader.option() ?? []).join('').split(',');
  const content = group(reader.argument());
  const colour = options.map((each) => each.trim()).find(isColour);
  const hasBorder = options.some((each) => each.includes('border'));
  const framed = hasBorder ? ['\\boxed', ...content] : content;
  if (colour === undefined) return framed;
  return ['\\colorbox', ...group([colour]), ...group(['$', '\\displaystyle', ...framed, '$'])];
}

/** To MathJax `\color{red}{x} + y` colours only `x`. Without the braces it is LaTeX's switch. */
export function color(reader: TokenReader): Token[] {
  reader.option();
  const name = reader.name();
  const colour = group([isColour(name) ? name : 'currentcolor']);
  // With its space, the switch is not respelled a second time.
  return [reader.peek() === '{' ? '\\textcolor' : '\\color ', ...colour];
}
