import type { Element } from 'hast';
import { fenceOf } from '../code/fence.ts';
import type { Findings } from '../findings.ts';
import { hasClass, lineOf, replace, textIn } from '../html/nodes.ts';
import type { Definition } from './definitions.ts';
import { arrangeEnvironments } from './environments.ts';
import { MacroExpander } from './expansion.ts';
import { finishMarkup, formulaElement } from './formula.ts';
import { type Katex, loadKatex } from './katex.ts';
import { checkDepth, checkLength, tokenBudget, totalCheck } from './limits.ts';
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

/** A formula on its way from what was typed to what KaTeX gets. */
interface PendingFormula {
  readonly node: Element;
  readonly typed: string;
  tokens: readonly Token[];
}

// MathJax takes these between single dollars too. KaTeX must display them.
const onlyDisplayed = /^\\tag$|^\\begin\{(?:align|alignat|gather|CD)\*?\}$/;

function modeOf(node: Element): 'inline' | 'display' | null {
  if (hasClass(node, 'math-display') || fenceOf(node)?.language === 'math') return 'display';
  return hasClass(node, 'math-inline') ? 'inline' : null;
}

function typesetNode({ node, typed, tokens }: PendingFormula, tex: string, katex: Katex): void {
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

/** Takes the formulas through a step, and returns those that pass. One cause gives one warning. */
function stepper(
  findings: Findings,
): (formulas: PendingFormula[], step: (pending: PendingFormula) => void) => PendingFormula[] {
  const causes = new Set<string>();
  return (formulas, step) =>
    formulas.filter((pending) => {
      try {
        step(pending);
        return true;
      } catch (error) {
        if (!(error instanceof TexError)) throw error;
        const warning = `This formula cannot be typeset (${error.message}). Mend its TeX, or write \\$ for a dollar sign.`;
        if (!causes.has(warning)) findings.warn(lineOf(pending.node), warning);
        causes.add(warning);
        return false;
      }
    });
}

export async function loadTypesetter(): Promise<Typeset> {
  const katex = await loadKatex();

  return (elements, findings, inherited = []) => {
    const formulas = elements
      .filter((node) => modeOf(node) !== null)
      .map((node): PendingFormula => ({ node, typed: textIn(node), tokens: [] }));
    if (formulas.length === 0) return;
    const expander = new MacroExpander(
      inherited.filter(([name]) => mayInherit(name, katex.knows)),
      tokenBudget(formulas.reduce((sum, { typed }) => sum + typed.length, 0)),
    );
    const [numbering, checkTotal, through] = [new Numbering(), totalCheck(), stepper(findings)];

    // Three passes, since a number avoids the tags after it, and a reference may come first.
    const expanded = through(formulas, (pending) => {
      checkLength(pending.typed.length);
      const tokens = expander.expand(tokenize(pending.typed));
      checkLength(tokens.length);
      checkDepth(tokens);
      pending.tokens = arrangeEnvironments(respell(tokens, katex));
      numbering.reserve(pending.tokens);
    });
    const numbered = through(expanded, (pending) => {
      pending.tokens = numbering.number(pending.tokens, modeOf(pending.node) === 'display');
    });
    through(numbered, (pending) => {
      const tex = joinTokens(numbering.withReferences(pending.tokens));
      checkLength(tex.length);
      checkTotal(tex.length);
      typesetNode(pending, tex, katex);
      findings.features.add('math');
    });
  };
}
