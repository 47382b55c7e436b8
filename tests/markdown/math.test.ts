import { expect, test } from 'vitest';
import { render } from './community.ts';

/** What each formula shows, without blank space and invisible operators. */
async function typeset(body: string) {
  const { dom, all, problems } = await render(body, { settings: { math: true } });
  expect(problems).toEqual([]);
  for (const source of dom.querySelectorAll('annotation')) source.remove();
  return all('math').map((shown) => shown.replace(/[\s\u2061]/g, ''));
}

test.each([
  [String.raw`$\newcommand{\R}{Q}$ $\R$`, ['', 'Q']],
  [String.raw`$\renewcommand\twice[1]{#1#1}\twice a$`, ['aa']],
  [
    String.raw`$\DeclareMathOperator{\Tr}{tr}\DeclareMathOperator*{\am}{am}$ $\Tr\am$`,
    ['', 'tram'],
  ],
  [String.raw`$\begin{align}a&=b\end{align}$`, ['a=b']],
  [String.raw`$\begin{eqnarray*}a&=&b\end{eqnarray*}$`, ['a=b']],
  [String.raw`$\begin{multline}a\\b\end{multline}$`, ['ab']],
  [String.raw`$\eqref{e}$ $a\label{e}\tag{7}$ $\ref{no_tag}$`, ['(7)', 'a(7)', 'no_tag']],
  [String.raw`$\require{cancel}\bbox[red]{\mbox{a}}\unicode{x3A9}$`, ['aΩ']],
  [String.raw`$\pmatrix{a&b\cr c&d}$`, ['(abcd)']],
  [String.raw`$\pu{1 mol}$`, ['1mol']],
])('%s is typeset as MathJax would', async (body, shown) => {
  expect(await typeset(body)).toEqual(shown);
});
