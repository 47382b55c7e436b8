import type { Element } from 'hast';
import { fenceOf } from '../code/fence.ts';
import type { Findings } from '../findings.ts';
import { hasClass, lineOf, replace, textIn } from '../html/nodes.ts';
import type { Definition } from './definitions.ts';
import { MacroExpander } from './expansion.ts';
import { finishMarkup, formulaElement } from './formula.ts';
import { type Katex, loadKatex } from './katex.ts';
import { Numbering } from './numbering.ts';
import { respell } from './respelling.ts';
import { mayInherit } from './thread-macros.ts';
import { joinTokens, TexError, type Token, tokenize } from './tokens.ts';

/** Typesets the formulas among the elements of one post, comment or title. */
export type Typeset = (
  elements: readonly Element[],
  findings: Findings,
  inherited?: readonly Definition[],
) => void;

const longestFormula = 20_000;

/** How many tokens the macros of a body may make, given the length of its formulas. */
const tokenBudget = (characters: number): number => 10_000 + 20 * characters;

// MathJax takes these between single dollars too. KaTeX must display them.
const onlyDisplayed = /^\\tag$|^\\begin\{(?:align|alignat|gather|split|CD)\*?\}$/;

interface Draft {
  readonly node: Element;
  readonly typed: string;
  readonly tokens: readonly Token[];
}

function modeOf(node: Element): 'inline' | 'display' | null {
  if (hasClass(node, 'math-display') || fenceOf(node)?.language === 'math') return 'display';
  return hasClass(node, 'math-inline') ? 'inline' : null;
}

function checkLength({ length }: { readonly length: number }): void {
  if (length > longestFormula) throw new TexError(`it is over ${longestFormula} characters`);
}

function typesetNode({ node, typed, tokens }: Draft, katex: Katex): void {
  const tex = joinTokens(tokens);
  checkLength(tex);
  const needsDisplay = tokens.some((token) => onlyDisplayed.test(token));
  // A formula that only defines macros takes no room.
  const isDisplayed = needsDisplay || (modeOf(node) === 'display' && tex.trim() !== '');
  const markup = (displayMode: boolean): string =>
    finishMarkup(katex.render(tex, displayMode), typed);
  const html = markup(isDisplayed);
  const hasRows = needsDisplay || tokens.includes('\\\\');
  const inlineHtml = (): string | null => (hasRows ? null : isDisplayed ? markup(false) : html);
  const formula = formulaElement(html, isDisplayed, { tex: typed, html, inlineHtml });
  formula.properties.id = node.properties.id;
  replace(node, formula);
}

export async function loadTypesetter(): Promise<Typeset> {
  const katex = await loadKatex();

  return (elements, findings, inherited = []) => {
    let drafts = elements
      .filter((node) => modeOf(node) !== null)
      .map((node): Draft => ({ node, typed: textIn(node), tokens: [] }));
    if (drafts.length === 0) return;

    /** Takes every formula through one step. One that fails stays as typed, with a warning. */
    function step(change: (draft: Draft) => readonly Token[]): void {
      drafts = drafts.flatMap((draft) => {
        try {
          return { ...draft, tokens: change(draft) };
        } catch (error) {
          if (!(error instanceof TexError)) throw error;
          findings.warn(
            lineOf(draft.node),
            `This formula cannot be typeset (${error.message}). Mend its TeX, or write \\$ for a dollar sign.`,
          );
          return [];
        }
      });
    }

    const expander = new MacroExpander(
      inherited.filter(([name]) => mayInherit(name, katex.knows)),
      tokenBudget(drafts.reduce((sum, { typed }) => sum + typed.length, 0)),
    );
    const numbering = new Numbering();
    step(({ typed }) => {
      checkLength(typed);
      const expanded = expander.expand(tokenize(typed));
      checkLength(expanded);
      const tokens = respell(expanded, katex.scriptArity);
      numbering.reserve(tokens);
      return tokens;
    });
    step(({ node, tokens }) => numbering.number(tokens, modeOf(node) === 'display'));
    // Last, since a reference may come before its equation.
    step((draft) => {
      typesetNode({ ...draft, tokens: numbering.withReferences(draft.tokens) }, katex);
      findings.features.add('math');
      return [];
    });
  };
}
