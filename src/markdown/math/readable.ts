import type { Element, ElementContent } from 'hast';
import { fromHtml } from 'hast-util-from-html';

/** The characters that Unicode has raised or lowered, and those forms of them. */
const raised = ['0123456789+−=()niT', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱᵀ'] as const;
const lowered = ['0123456789+−=()aeijkmnptx', '₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑᵢⱼₖₘₙₚₜₓ'] as const;

const combining = new Map(
  Object.entries({ '^': '\u0302', '~': '\u0303', ˉ: '\u0304', '‾': '\u0305', '˙': '\u0307' }),
);
const doubleStruck = new Map(Array.from('ℂℍℕℙℚℝℤ', (letter) => [letter.normalize('NFKC'), letter]));
const relation = /^[=<>≠≤≥≈≡∼∝→↦⇒⟹⇔∈∉⊂⊆]$/;

function bracketed(part: string): string {
  return /^(?:√?[\p{L}\p{N}\p{M}.]+|\([^()]*\)|.)$/u.test(part) ? part : `(${part})`;
}

function script(part: string, sign: string, [plain, shifted]: readonly [string, string]): string {
  if (/^[′†∗]*$/.test(part)) return part;
  const characters = Array.from(part, (character) => shifted[plain.indexOf(character)]);
  return characters.includes(undefined) ? sign + bracketed(part) : characters.join('');
}

const sub = (part = ''): string => script(part, '_', lowered);
const sup = (part = ''): string => script(part.replace('∘', '°'), '^', raised).replace('^°', '°');

type Layout = (parts: readonly string[], node: Element) => string;

const scripts: Layout = ([base = '', below, above]) => base + sub(below) + sup(above);
const nothing: Layout = () => '';

/** How each element of MathML joins its children on one line. Any other puts them side by side. */
const layouts: Readonly<Record<string, Layout>> = {
  annotation: nothing,
  mphantom: nothing,
  mspace: () => ' ',
  mi: ([name = ''], { properties }) =>
    (properties.mathvariant === 'double-struck' ? doubleStruck.get(name) : name) ?? name,
  mo: ([sign = '']) => (relation.test(sign) ? ` ${sign} ` : sign === '\u2061' ? ' ' : sign),
  mfrac: (parts, { properties }) =>
    properties.linethickness === '0px' ? parts.join(', ') : parts.map(bracketed).join('/'),
  msqrt: (parts) => `√${bracketed(parts.join(''))}`,
  mroot: ([base = '', degree]) => `${sup(degree)}√${bracketed(base)}`,
  msub: scripts,
  munder: scripts,
  msubsup: scripts,
  munderover: scripts,
  msup: ([base = '', above]) => base + sup(above),
  mover: ([base = '', above = ''], { properties }) =>
    properties.accent ? bracketed(base) + (combining.get(above) ?? above) : base + sup(above),
  mtr: (cells) => cells.join(' '),
  mtable: (rows) => rows.join('; '),
};

function read(node: ElementContent): string {
  if (node.type !== 'element') return node.type === 'text' ? node.value : '';
  const parts = node.children.map(read);
  return layouts[node.tagName]?.(parts, node) ?? parts.join('');
}

/** A typeset formula as one line of plain text, such as `|ψ⟩ = 1/√2`, for where markup cannot go. */
export function readableForm(html: string): string {
  const mathml = html.slice(html.indexOf('<math'), html.indexOf('</math>'));
  const [root] = fromHtml(mathml, { fragment: true }).children;
  const line = root?.type === 'element' ? read(root) : '';
  return line
    .replaceAll('∣', '|')
    .replace(/\s+/g, ' ')
    .replace(/(?<=\p{L}) \(/gu, '(')
    .trim();
}
