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
interface Draft {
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

function typesetNode({ node, typed, tokens }: Draft, tex: string, katex: Katex): void {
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

/** Takes the drafts through a step, and returns those that pass. One cause gives one warning. */
function stepper(findings: Findings): (drafts: Draft[], step: (draft: Draft) => void) => Draft[] {
  const causes = new Set<string>();
  return (drafts, step) =>
    drafts.filter((draft) => {
      try {
        step(draft);
        return true;
      } catch (error) {
        if (!(error instanceof TexError)) throw error;
        const warning = `This formula cannot be typeset (${error.message}). Mend its TeX, or write \\$ for a dollar sign.`;
        if (!causes.has(warning)) findings.warn(lineOf(draft.node), warning);
        causes.add(warning);
        return false;
      }
    });
}

export async function loadTypesetter(): Promise<Typeset> {
  const katex = await loadKatex();

  return (elements, findings, inherited = []) => {
    const drafts = elements
      .filter((node) => modeOf(node) !== null)
      .map((node): Draft => ({ node, typed: textIn(node), tokens: [] }));
    if (drafts.length === 0) return;
    const expander = new MacroExpander(
      inherited.filter(([name]) => mayInherit(name, katex.knows)),
      tokenBudget(drafts.reduce((sum, { typed }) => sum + typed.length, 0)),
    );
    const [numbering, checkTotal, through] = [new Numbering(), totalCheck(), stepper(findings)];

    // Three passes, since a number avoids the tags after it, and a reference may come first.
    const expanded = through(drafts, (draft) => {
      checkLength(draft.typed.length);
      const tokens = expander.expand(tokenize(draft.typed));
      checkLength(tokens.length);
      checkDepth(tokens);
      draft.tokens = arrangeEnvironments(respell(tokens, katex));
      numbering.reserve(draft.tokens);
    });
    const numbered = through(expanded, (draft) => {
      draft.tokens = numbering.number(draft.tokens, modeOf(draft.node) === 'display');
    });
    through(numbered, (draft) => {
      const tex = joinTokens(numbering.withReferences(draft.tokens));
      checkLength(tex.length);
      checkTotal(tex.length);
      typesetNode(draft, tex, katex);
      findings.features.add('math');
    });
  };
}
