import { depthChange, type Token } from './tokens.ts';

const equations = /^\\(begin|end)\{(align|alignat|eqnarray|equation|gather)\*?\}$/;

/** What each becomes within another formula, where it has no line of its own to number. */
const innerNames: Readonly<Record<string, string>> = {
  align: 'aligned',
  alignat: 'alignedat',
  eqnarray: 'darray',
  equation: 'gathered',
  gather: 'gathered',
};

const countTags = (tokens: readonly Token[]): number =>
  tokens.filter((token) => token === '\\tag').length;

/** MathJax takes `\left\{ \begin{align} …` and `\boxed{\begin{align} …`, which LaTeX does not. */
function withInnerForms(tokens: readonly Token[]): Token[] {
  let depth = 0;
  return tokens.flatMap((token) => {
    const change = depthChange(token);
    const isInner = depth + Math.min(change, 0) > 0;
    depth += change;
    const [, side, name = ''] = (isInner && equations.exec(token)) || [];
    if (side === undefined) return token;
    const inner = `\\${side}{${innerNames[name] ?? name}}`;
    return inner === '\\begin{darray}' ? [inner, '{rcl}'] : inner;
  });
}

/** Only the rows of an outer environment can each have a tag. */
function withTaggableRows(tokens: readonly Token[]): Token[] {
  const outer = tokens.map((token) =>
    token.replace(/^(\\(?:begin|end)\{(?:align|gather))ed\}$/, '$1*}'),
  );
  const bare = outer.filter((token) => !/^\\(?:begin|end)\{equation\*?\}$/.test(token));
  if (bare.some((token) => equations.test(token))) return bare;
  return ['\\begin{gather*}', ...bare, '\\end{gather*}'];
}

/** Gives a formula's environments the forms that KaTeX allows where they stand. */
export function arrangeEnvironments(tokens: readonly Token[]): Token[] {
  const arranged = withInnerForms(tokens);
  if (countTags(tokens) < 2) return arranged;
  const hasRows = arranged.some((token) => equations.test(token) && !token.includes('equation'));
  return hasRows ? arranged : withTaggableRows(arranged);
}
