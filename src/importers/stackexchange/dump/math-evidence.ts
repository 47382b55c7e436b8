import { findTex } from '../../../markdown/math/find-tex.ts';
import { hasTexSign } from '../../../markdown/math/prices.ts';
import type { MathDelimiter } from '../../../model/settings.ts';

const code = /<(code|pre)\b[^]*?<\/\1>/g;
/** Since 2018, a site with MathJax has put this around each formula of a post that it saved. */
const markedOpening = /(?<=<span class="math-container">)\\?\$?\$?/g;

/** A dump does not record whether its site ran MathJax, so its posts have to show it. */
export class MathEvidence {
  #posts = 0;
  #marked = 0;
  #unmarked = 0;
  /** How many formulas within a line each delimiter encloses. */
  readonly #uses: Record<MathDelimiter, number> = { $: 0, '\\$': 0 };

  get postsWithTex(): number {
    return this.#marked + this.#unmarked;
  }

  /**
   * Null if the site had no MathJax. There, few posts try TeX, and fewer still came with marks from
   * another site.
   */
  get delimiter(): MathDelimiter | null {
    if (this.#marked <= this.#unmarked && this.postsWithTex <= this.#posts / 100) return null;
    return this.#uses['\\$'] > this.#uses.$ ? '\\$' : '$';
  }

  add(html: string): void {
    this.#posts++;
    const marked = html.match(markedOpening);
    const openings = marked ?? likelyOpenings(html);
    if (marked) this.#marked++;
    else if (openings.length > 0) this.#unmarked++;
    for (const opening of openings) if (opening === '$' || opening === '\\$') this.#uses[opening]++;
  }
}

/** How each formula opens that is surely TeX, unlike "$5 or $10". */
function likelyOpenings(html: string): string[] {
  if (!html.includes('$') && !html.includes('\\begin{')) return [];
  const prose = html.replace(code, '\n\n');
  return findTex(prose, null)
    .filter(({ tex }) => hasTexSign(tex))
    .map(({ start }) => /^\\?\$?\$?/.exec(prose.slice(start, start + 2))?.[0] ?? '');
}
