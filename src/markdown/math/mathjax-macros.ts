import { definitionsIn, type Macro } from './definitions.ts';

/** Commands and environments of MathJax that KaTeX lacks or reads otherwise, in KaTeX's terms. */
const commands = String.raw`
  \def\mbox{\text}  \def\framebox{\fbox}  \def\vbox#1{{#1}}  \def\vtop#1{{#1}}
  \def\matrix#1{\begin{matrix}#1\end{matrix}}  \def\array{\matrix}
  \def\pmatrix#1{\begin{pmatrix}#1\end{pmatrix}}
  \def\cases#1{\begin{cases}#1\end{cases}}
  \def\eqalign#1{\begin{aligned}#1\end{aligned}}  \def\eqalignno{\eqalign}
  \def\displaylines#1{\begin{gathered}#1\end{gathered}}
  \def\root#1\of{\sqrt[#1]}  \def\buildrel#1\over{\stackrel{#1}}  \def\stackbin{\overset}
  \def\overunderset#1#2#3{\overset{#1}{\underset{#2}{#3}}}
  \def\sideset#1#2#3{\mathop{{\vphantom{#3}}#1\!{#3}#2}}
  \def\cancelto#1#2{{\cancel{#2}}^{\,\nearrow^{#1}}}
  \def\overparen{\overgroup}  \def\underparen{\undergroup}  \def\skew#1{}
  \def\iiiint{\iint\!\!\!\iint}  \def\idotsint{\int\cdots\int}
  \def\iddots{\mathinner{\raisebox{.1em}{.}\,\raisebox{.4em}{.}\,\raisebox{.7em}{.}}}
  \def\arrowvert{\vert}  \def\Arrowvert{\Vert}  \def\bracevert{\vert}
  \def\mit{\it}  \def\scr{\mathscr}  \def\oldstyle{}  \def\mathup{\mathrm}  \def\mathbfit{\boldsymbol}
  \def\Tiny{\tiny}  \def\Small{\small}  \def\SMALL{\scriptsize}  \def\HUGE{\Huge}
  \def\mspace#1{\mskip{#1}}  \def\strut{\mathstrut}
  \def\Rule#1#2#3{\rule{#1}{#2}}  \def\Space#1#2#3{\kern{#1}\rule{0em}{#2}}
  \def\llap{\mathllap}  \def\rlap{\mathrlap}
  \newenvironment{split}{\begin{aligned}}{\end{aligned}}
  \newenvironment{displaymath}{}{}  \newenvironment{math}{}{}
  \newenvironment{multline*}{\begin{gathered}}{\end{gathered}}
  \newenvironment{multline}{\begin{equation}\begin{gathered}}{\end{gathered}\end{equation}}
  \newenvironment{flalign}{\begin{align}}{\end{align}}
  \newenvironment{flalign*}{\begin{align*}}{\end{align*}}
`;

/** Hints for layout and loading. Of links, styles and tooltips only the content is kept. */
const ignored = String.raw`
  \def\require#1{}  \def\global{}  \def\long{}  \def\begingroup{}  \def\endgroup{}
  \def\hfil{}  \def\hfill{}  \def\hfilll{}  \def\break{}  \def\goodbreak{}  \def\nonscript{}
  \def\shoveleft{}  \def\shoveright{}  \def\uproot#1{}  \def\leftroot#1{}
  \def\style#1{}  \def\class#1{}  \def\cssId#1{}  \def\href#1{}  \def\url{\texttt}
  \def\mathtip#1#2{{#1}}  \def\texttip#1#2{{#1}}  \def\toggle#1#2\endtoggle{{#1}}
`;

export const mathJaxMacros: ReadonlyMap<string, Macro> = new Map(definitionsIn(commands + ignored));
