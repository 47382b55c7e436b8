import { nearest } from '../model/nearest.ts';
import type { Problem } from '../model/problem.ts';
import { compareText } from './spelling.ts';

export type Place = Pick<Problem, 'file' | 'line'>;

/** Collects problems, so that one run can list them all. */
export class Report {
  readonly problems: Problem[] = [];

  error(place: Place, message: string): void {
    this.problems.push({ severity: 'error', ...place, message });
  }

  warn(place: Place, message: string): void {
    this.problems.push({ severity: 'warning', ...place, message });
  }

  include(problems: readonly Problem[]): void {
    for (const problem of problems) this.problems.push(problem);
  }
}

export function inFileOrder(problems: readonly Problem[]): Problem[] {
  return problems.toSorted((a, b) => compareText(a.file, b.file) || a.line - b.line);
}

/** The place of a fault that is a file's as a whole. */
export function whole(file: string): Place {
  return { file, line: 1 };
}

export function formatPlace({ file, line }: Place): string {
  return `${file}:${line}`;
}

/** A user's value within a message: in quotes, on one line and short. */
export function quote(value: string): string {
  return JSON.stringify(value.length > 80 ? `${value.slice(0, 79).toWellFormed()}…` : value);
}

/** Offers the nearest candidate, or gives the other way out where none is near. */
export function suggest(word: string, candidates: Iterable<string>, otherwise: string): string {
  const meant = nearest(word, candidates);
  return meant === null ? otherwise : `Did you mean ${quote(meant)}?`;
}
