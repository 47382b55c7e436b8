import { styleText } from 'node:util';
import { printable } from '../../model/printable.ts';
import { formatProblem, type Problem } from '../../model/problem.ts';

export { printable };

let quiet = false;

/** From now on, standard error carries problems only. */
export function beQuiet(): void {
  quiet = true;
}

export function isQuiet(): boolean {
  return quiet;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Prints progress or a summary. */
export function note(text: string): void {
  if (!quiet) console.error(printable(text));
}

export function printProblems(problems: readonly Problem[]): void {
  for (const problem of problems) {
    const colour = problem.severity === 'error' ? 'red' : 'yellow';
    const line = printable(formatProblem(problem)).replaceAll('\n', '\\n');
    console.error(styleText(colour, line, { stream: process.stderr }));
  }
}
