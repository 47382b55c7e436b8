import { SaxesParser } from 'saxes';

/** The characters that Unicode has raised or lowered, and those forms of them. */
const raised = ['0123456789+−=()niT', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱᵀ'] as const;
const lowered = ['0123456789+−=()aeijkmnptx', '₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑᵢⱼₖₘₙₚₜₓ'] as const;

const combining = new Map(
  Object.entries({
    '^': '\u0302',
    '~': '\u0303',
    ˉ: '\u0304',

    '˙': '\u0307',
    '¨': '\u0308',
    ˊ: '\u0301',
  }),
);
const relation = /^[=<>≠≤≥≈≡∼∝→↦⇒⟹⇔∈∉⊂⊆]$/;

function bracketed(part: string): string {
  return /^(?:√?[\p{L}\p{N}\p{M}.]+|\([^()]*\)|.)$/u.test(part) ? part : `(${part})`;
}

function script(part: string, sign: string, [plain, shifted]: readonly [string, string]): string {
  if (/^[′†∗]*$/.test(part)) return part;
  const characters = Array.from(part.trim(), (character) => shifted[plain.indexOf(character)]);
  return characters.includes(undefined) ? sign + bracketed(part.trim()) : characters.join('');
}

const sub = (part = ''): string => script(part, '_', lowered);
const sup = (part = ''): string => script(part.replace('∘', '°'), '^', raised).replace('^°', '°');

function accented(base: string, accent: string): string {
  // A bar runs over every character.
  if (accent === '‾') return base.replace(/./gu, '$&\u0305');
  return bracketed(base) + (combining.get(accent) ?? accent);
}

type Layout = (parts: readonly string[], attributes: Readonly<Record<string, string>>) => string;

const scripts: Layout = ([base = '', below, above]) =>
  base.trimEnd() + sub(below) + sup(above) + (base.endsWith(' ') ? ' ' : '');
const nothing: Layout = () => '';

/** How each element of MathML joins its children on one line. Any other puts them side by side. */
const layouts: Readonly<Record<string, Layout>> = {
  annotation: nothing,
  mphantom: nothing,
  mspace: () => ' ',
  mo: ([sign = '']) => (relation.test(sign) ? ` ${sign} ` : sign === '\u2061' ? ' ' : sign),
  mfrac: (parts, attributes) =>
    attributes.linethickness === '0px' ? parts.join(', ') : parts.map(bracketed).join('/'),
  msqrt: (parts) => `√${bracketed(parts.join(''))}`,
  mroot: ([base = '', degree]) => `${sup(degree)}√${bracketed(base)}`,
  msub: scripts,
  munder: (parts, attributes) => (attributes.accentunder ? (parts[0] ?? '') : scripts(parts, {})),
  msubsup: scripts,
  munderover: scripts,
  msup: ([base = '', above = '']) => scripts([base, '', above], {}),
  mover: ([base = '', above = ''], attributes) =>
    attributes.accent ? accented(base, above) : base + sup(above),
  mtr: (cells) => cells.join(' '),
  mtable: (rows) => rows.join('; '),
};

/** A typeset formula as one line of plain text, such as `|ψ⟩ = 1/√2`, for where markup cannot go. */
export function readableForm(html: string): string {
  const mathml = html.slice(html.indexOf('<math'), html.indexOf('</math>'));
  const enclosing: string[][] = [];
  let parts: string[] = [];
  const parser = new SaxesParser();
  // XML forbids some characters that an author can type.
  parser.on('error', () => undefined);
  parser.on('text', (text) => parts.push(text));
  parser.on('opentag', () => {
    enclosing.push(parts);
    parts = [];
  });
  parser.on('closetag', ({ name, attributes }) => {
    const joined = layouts[name]?.(parts, attributes) ?? parts.join('');
    parts = enclosing.pop() ?? [];
    parts.push(joined);
  });
  parser.write(`${mathml}</math>`).close();
  const line = parts.join('');
  return line
    .replaceAll('∣', '|')
    .replaceAll('\u2063', '')
    .replace(/\s+/g, ' ')
    .replace(/(?<=\p{L}) \(/gu, '(')
    .trim();
}
