import type { Problem } from '../model/problem.ts';
import type { Feature } from './rendered.ts';

/** A problem at a line of the body, which does not know its place in a file. */
export type BodyProblem = Omit<Problem, 'file'>;

/** What the steps learn about a body on their way through it. */
export class Findings {
  readonly linkedPosts = new Set<string>();
  readonly attachments = new Set<string>();
  readonly features = new Set<Feature>();
  readonly problems: BodyProblem[] = [];

  warn(line: number, message: string): void {
    this.problems.push({ severity: 'warning', line, message });
  }

  fail(line: number, message: string): void {
    this.problems.push({ severity: 'error', line, message });
  }
}
