/** A line of a `_redirects` file: `:name` stands for one segment of a path. */
export type Rule = readonly [from: string, to: string];

export function withBase(rules: readonly Rule[], base: string): Rule[] {
  return rules.map(([from, to]) => [base + from, base + to]);
}

function segmentsOf(path: string): string[] {
  return path.split('/').filter(Boolean);
}

/** A segment without its escapes, or as it is where they are malformed. */
export function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** Where the first rule that matches leads a path. A final slash makes no difference. */
export function followRules(rules: readonly Rule[], path: string): string | null {
  const segments = segmentsOf(path);
  for (const [from, to] of rules) {
    const pattern = segmentsOf(from);
    const matches = segments.every((segment, index) => {
      const part = pattern[index] ?? '';
      return part.startsWith(':') || decodeSegment(part) === decodeSegment(segment);
    });
    if (matches && pattern.length === segments.length) {
      return to.replace(/:\w+/g, (name) => segments[pattern.indexOf(name)] ?? name);
    }
  }
  return null;
}
