import { declarativeSigns } from './signs/declarative.ts';
import { functionalSigns } from './signs/functional.ts';
import { managedSigns } from './signs/managed.ts';
import { numericalSigns } from './signs/numerical.ts';
import { scriptingSigns } from './signs/scripting.ts';
import { sharedSigns } from './signs/shared.ts';
import { shellSigns } from './signs/shells.ts';
import type { Signs } from './signs/signs.ts';
import { systemsSigns } from './signs/systems.ts';

export const weights: Readonly<Record<keyof Signs, number>> = {
  sure: 8,
  likely: 4,
  possible: 1,
  against: -4,
};

/** Languages that have all the syntax of another, with that other. */
const extensions = new Map([
  ['cpp', 'c'],
  ['objective-c', 'c'],
  ['typescript', 'javascript'],
  ['scss', 'css'],
]);

/** What most questions are about. Only these are candidates for shared syntax alone. */
export const mostAsked = new Set(
  'python javascript typescript java csharp c cpp php shellscript'.split(' '),
);

const signs = [
  sharedSigns,
  systemsSigns,
  managedSigns,
  scriptingSigns,
  numericalSigns,
  functionalSigns,
  shellSigns,
  declarativeSigns,
]
  .flatMap((table) => Object.entries(table))
  .flatMap(([grammars, byStrength]) =>
    Object.entries(weights).flatMap(([strength, weight]) =>
      (byStrength[strength as keyof Signs] ?? []).map(({ source, flags }) => ({
        pattern: new RegExp(source, `${flags}m`),
        grammars: grammars.split(' '),
        weight,
        isShared: grammars in sharedSigns,
      })),
    ),
  );

const grammarsWithSigns = new Set(signs.flatMap(({ grammars }) => grammars));

export function hasSigns(grammar: string): boolean {
  return grammarsWithSigns.has(grammar);
}

export interface Candidate {
  readonly grammar: string;
  readonly score: number;
}

/**
 * The grammars that an outline has signs of, best first. A language that extends another takes its
 * place, and its score, if the outline has the extension's own syntax or it is `expected`.
 */
export function candidatesFor(outline: string, expected: readonly string[]): Candidate[] {
  const scores = new Map<string, number>();
  const scoreOf = (grammar: string): number => scores.get(grammar) ?? 0;
  const eligible = new Set([...mostAsked, ...expected]);
  for (const { pattern, grammars, weight, isShared } of signs) {
    if (!pattern.test(outline)) continue;
    if (!isShared) for (const grammar of grammars) eligible.add(grammar);
    for (const grammar of grammars) scores.set(grammar, scoreOf(grammar) + weight);
  }
  for (const [grammar, base] of extensions) {
    if (scoreOf(grammar) >= weights.likely) eligible.delete(base);
    if (scores.has(grammar) || expected.includes(grammar)) {
      scores.set(grammar, scoreOf(grammar) + scoreOf(base));
    }
  }
  return Array.from(scores, ([grammar, score]) => ({ grammar, score }))
    .filter(({ grammar }) => eligible.has(grammar))
    .sort((a, b) => b.score - a.score);
}
