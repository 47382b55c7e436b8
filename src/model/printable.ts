/** Writes what a global pattern matches as `\uXXXX`, which JSON and YAML both read. */
export function withUnicodeEscapes(text: string, units: RegExp): string {
  return text.replace(units, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Users' text, with whatever a terminal would obey replaced by a visible escape. */
export function printable(text: string): string {
  return withUnicodeEscapes(text, /(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu);
}
