import { fields, qualifierNamed, tag } from '../qualifiers/list.ts';
import { lex, type Lexeme } from './lex.ts';
import { isPasted } from './pasted.ts';
import type { Query, Sequence, Term } from './query.ts';
import { bareSequences, freeSequences, quotedSequences, signedSequence } from './terms.ts';

export interface Parsed {
  /** `null` where the text has neither words nor qualifiers. */
  readonly query: Query | null;
  /** Words with their sign, such as `.NET` and `-rf`. What holds them so is preferred. */
  readonly signed: readonly Term[];
  /** Qualifiers without a value, as in pasted `status: 404`. They were read as words. */
  readonly valueless: readonly Lexeme[];
  /** The text is a pasted message with quotes, which were not read as phrases. */
  readonly unquoted: boolean;
}

/** What a group hands down to all that is in it. */
interface Scope {
  readonly name: string | null;
  readonly required: boolean;
  readonly grouped: boolean;
}

const outermost: Scope = { name: null, required: false, grouped: false };

/** Reads any text as a query. `OR` binds more tightly than a space: `a b OR c` is `a (b OR c)`. */
export function parse(text: string, isTag: (name: string) => boolean): Parsed {
  const lexemes = lex(text);
  const signed: Term[] = [];
  const valueless: Lexeme[] = [];
  const pasted = isPasted(text, lexemes);
  let unquoted = false;
  let next = 0;

  function group(scope: Scope): Query | null {
    const clauses: { choices: Query[]; emphatic: boolean }[] = [];
    let or: Lexeme | null = null;
    for (let lexeme = lexemes[next++]; lexeme; lexeme = lexemes[next++]) {
      if (lexeme.kind === 'close' && scope.grouped) break;
      if (lexeme.kind === 'or' && clauses.length > 0 && !endsGroup(lexemes[next])) {
        or = lexeme;
        continue;
      }
      const part = clause(lexeme, scope);
      if (!part) continue;
      const last = clauses.at(-1);
      if (or && last) {
        last.choices.push(part);
        last.emphatic ||= or.value === 'OR';
      } else clauses.push({ choices: [part], emphatic: false });
      or = null;
    }
    return combine(
      'all',
      clauses.map(({ choices, emphatic }) => {
        const either = combine('any', choices);
        return either?.kind === 'any' && emphatic ? { ...either, emphatic } : either;
      }),
    );
  }

  function clause(lexeme: Lexeme, outer: Scope): Query | null {
    const scope = {
      name: lexeme.name ?? outer.name,
      required: outer.required || lexeme.sign === '+',
      grouped: outer.grouped || lexeme.kind === 'open',
    };
    const part = lexeme.kind === 'open' ? group(scope) : leaf(lexeme, scope);
    const asWritten = signedTerm(lexeme, scope);
    if (part && asWritten) signed.push(asWritten);
    return part && lexeme.sign === '-' ? { kind: 'not', part, unless: asWritten } : part;
  }

  function signedTerm(lexeme: Lexeme, scope: Scope): Term | undefined {
    if (lexeme.kind !== 'bare' || qualifierNamed(scope.name ?? '')) return undefined;
    if (lexeme.sign === '-' && lexeme.name !== null) return undefined;
    const start = lexeme.sign === '-' ? lexeme.start : lexeme.valueStart;
    const sequence = signedSequence(text.slice(start, lexeme.end), start);
    return sequence && termOf(sequence, scope);
  }

  function leaf(lexeme: Lexeme, scope: Scope): Query | null {
    const { kind, value, valueStart, end } = lexeme;
    if (kind === 'close') return null;
    const start = lexeme.start + lexeme.sign.length;
    if (lexeme.name !== null && value.trim() === '') {
      valueless.push(lexeme);
      return terms(bareSequences(text.slice(start, end), start), { ...scope, name: null });
    }
    const bracketedTag = scope.name === null && kind === 'bracketed' && isTag(value);
    const qualifier = bracketedTag ? tag : qualifierNamed(scope.name ?? '');
    if (qualifier) {
      return { kind: 'filter', qualifier, value: value.trim().replaceAll('\\:', ':'), start, end };
    }
    if (pasted && lexeme.sign === '' && scope.name === null && !scope.required) {
      unquoted ||= kind === 'quoted';
      return terms(freeSequences(value, valueStart), scope);
    }
    return kind === 'quoted'
      ? terms(quotedSequences(value, valueStart), { ...scope, required: true })
      : terms(bareSequences(value, valueStart), scope);
  }

  const query = group(outermost);
  return { query, signed, valueless, unquoted };
}

/** Reads a text in which nothing is syntax, such as a title or a path. */
export function parseFree(text: string): Parsed {
  return {
    query: terms(freeSequences(text), outermost),
    signed: [],
    valueless: [],
    unquoted: false,
  };
}

function endsGroup(lexeme: Lexeme | undefined): boolean {
  return !lexeme || lexeme.kind === 'close';
}

function termOf(sequence: Sequence, { name, required, grouped }: Scope): Term {
  const field = fields.find((known) => known === name) ?? null;
  return { kind: 'term', ...sequence, field, required: required || field !== null, grouped };
}

function terms(sequences: readonly Sequence[], scope: Scope): Query | null {
  return combine(
    'all',
    sequences.map((sequence) => termOf(sequence, scope)),
  );
}

function combine(kind: 'all' | 'any', given: readonly (Query | null)[]): Query | null {
  const present = given.filter((part) => part !== null);
  if (present.length < 2) return present[0] ?? null;
  return { kind, parts: present.flatMap((part) => (part.kind === kind ? part.parts : part)) };
}
