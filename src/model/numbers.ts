/** `plain` is for years, revisions and pages, which take no separators. */
const styles = {
  plain: { useGrouping: false },
  count: {},
  score: { minimumFractionDigits: 2, maximumFractionDigits: 2 },
} satisfies Record<string, Intl.NumberFormatOptions>;

// Intl costs more than a component takes to render, both to set up and for each number.
const formats = new Map<string, Intl.NumberFormat>();
const texts = new Map<string, string>();

/** A number in a language's digits. */
export function formatNumber(
  value: number,
  language: string,
  style: keyof typeof styles = 'plain',
): string {
  const kind = `${language} ${style}`;
  const known = texts.get(`${kind} ${value}`);
  if (known !== undefined) return known;
  // English stands in for an unknown language, where Intl would take the machine's.
  const format = formats.get(kind) ?? new Intl.NumberFormat([language, 'en'], styles[style]);
  const text = format.format(value || 0);
  formats.set(kind, format);
  texts.set(`${kind} ${value}`, text);
  return text;
}
