import { formulaOpening } from '../../markdown/math/formula.ts';
import type { Page } from '../page.ts';

function holdsFormula(data: unknown): boolean {
  if (typeof data === 'string') return data.includes(formulaOpening);
  return typeof data === 'object' && data !== null && Object.values(data).some(holdsFormula);
}

/**
 * Marks a page that shows a formula. One may stand in any title, excerpt or comment, in the sidebar
 * or in the footer, so the page's data is searched, and no page has to keep count.
 */
export function withMathFeature<Data extends Page<unknown>>(page: Data): Data {
  const { features = [] } = page.meta;
  if (features.includes('math') || !holdsFormula(page)) return page;
  return { ...page, meta: { ...page.meta, features: [...features, 'math'] } };
}
