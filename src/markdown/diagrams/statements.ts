/** Why a diagram is shown as code. */
export class DiagramError extends Error {
  override readonly name = 'DiagramError';
  /** Counts from the opening fence, which is 0. */
  readonly line: number;

  constructor(message: string, line = 0) {
    super(message);
    this.line = line;
  }
}

export interface Statement {
  readonly text: string;
  readonly line: number;
}

export function unreadable({ text, line }: Statement): DiagramError {
  return new DiagramError(`"${text.slice(0, 60)}" cannot be drawn. Reword or remove it.`, line);
}

const longestLine = 500;
const frontMatter = /^\s*---\n[^]*?\n---(?=\n)/;

/** The lines of a diagram that say something, and the title in its front matter. */
export function readStatements(source: string): { statements: Statement[]; title: string | null } {
  const [matter = ''] = frontMatter.exec(source) ?? [];
  const firstLine = matter.split('\n').length;
  const statements = source
    .slice(matter.length)
    .split('\n')
    .map((text, index) => ({ text: text.trim(), line: firstLine + index }))
    .filter(({ text }) => text !== '' && !text.startsWith('%%'));
  const long = statements.find(({ text }) => text.length > longestLine);
  if (long) {
    throw new DiagramError(`A line has over ${longestLine} characters. Split it.`, long.line);
  }
  return { statements, title: /^title: *(["']?)(.+)\1$/m.exec(matter)?.[2] ?? null };
}
