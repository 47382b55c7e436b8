import { z } from 'zod';
import { quote, suggest } from '../report.ts';
import { foldKey } from '../spelling.ts';
import { Null } from '../yaml/parse.ts';

type RefinementContext = z.core.$RefinementCtx;

const notKeys = 'should hold keys and values. Write each as "key: value", one a line.';

/** The JSON Schema of the short form that a schema also takes. */
export const shortForms = new WeakMap<z.core.$ZodType, z.core.JSONSchema.BaseSchema>();

/** Lets one value stand for a list or a mapping, as `votes: 5` does. */
export function withShortForm<Schema extends z.ZodType>(
  schema: Schema,
  json: z.core.JSONSchema.BaseSchema,
  expand: (typed: string) => unknown,
): z.ZodType<z.output<Schema>> {
  const either = z.preprocess(
    (input) => (typeof input === 'string' || input instanceof Null ? expand(String(input)) : input),
    schema,
  );
  shortForms.set(either, json);
  return either;
}

function isBlank(value: unknown, nullIsText: boolean): boolean {
  if (value instanceof Null) return !nullIsText || value.typed.length < 'null'.length;
  return value === undefined || (typeof value === 'string' && value.trim() === '');
}

/** One item needs no brackets, and blank items are left out. */
export function list<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  const blanksOut = (input: unknown): unknown[] =>
    [input].flat().map((value) => (isBlank(value, true) ? undefined : value));
  // Blanks go only after the check, so that an issue has its item's place in the file.
  return z.preprocess(
    blanksOut,
    z.array(item.optional()).transform((items) => items.filter((each) => each !== undefined)),
  );
}

interface MappingOptions {
  /** Keys for which `null` is a word, and not the lack of a value. */
  readonly verbatim?: readonly string[];
  /** Keys that are allowed, but not read. */
  readonly ignored?: readonly string[];
}

/** Known keys, in any case and with or without `_`. A blank value is no value. */
export function mapping<Shape extends Record<string, z.ZodType>>(
  shape: Shape,
  { verbatim = [], ignored = [] }: MappingOptions = {},
): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const keys = [...Object.keys(shape), ...ignored];
  const spellings = new Map(keys.flatMap((key) => [[key, key] as const, [foldKey(key), key]]));
  const required = Object.keys(shape).filter((key) => !(shape[key] instanceof z.ZodOptional));

  function toObject(input: unknown, context: RefinementContext): unknown {
    if (!(input instanceof Map)) return refuse(context, [], notKeys);
    const object: Record<string, unknown> = {};
    for (const [typedKey, value] of input as Map<unknown, unknown>) {
      const typed = String(typedKey);
      const key = spellings.get(typed) ?? spellings.get(foldKey(typed));
      // In `{ date: March 2, 2024 }` the comma ends the date, and the year is a key of its own.
      if (
        key === undefined &&
        /^\d{4}\b/.test(typed) &&
        isBlank(value, true) &&
        typeof object.date === 'string'
      ) {
        object.date = `${object.date}, ${typed}`;
      } else if (key === undefined) warnOfUnknown(context, typed, value, keys);
      else if (key in object) {
        refuse(context, [typed], `repeats the key "${key}". Keep one of them.`);
      } else if (!isBlank(value, verbatim.includes(key))) object[key] = value;
    }
    for (const key of required) {
      if (!(key in object)) refuse(context, [key], `needs the key "${key}" here. Add it.`);
    }
    return object;
  }

  return z.preprocess(toObject, z.object(shape));
}

/** Any keys, kept as typed and in their order. */
export function dictionary<Value>(value: z.ZodType<Value>): z.ZodType<Map<string, Value>> {
  return z.preprocess(
    (input, context) =>
      input instanceof Map
        ? new Map([...(input as Map<unknown, unknown>)].map(([key, each]) => [String(key), each]))
        : refuse(context, [], notKeys),
    z.map(z.string(), value),
  );
}

function refuse(context: RefinementContext, path: string[], message: string): never {
  context.addIssue({ code: 'custom', path, message });
  return z.NEVER;
}

function warnOfUnknown(
  context: RefinementContext,
  key: string,
  value: unknown,
  known: string[],
): void {
  // In `{ body: Yes, thanks }` the comma ends the body, and the rest is a key without a value.
  const otherwise = isBlank(value, true)
    ? 'If it belongs to the text before it, put that text in quotes.'
    : `The keys here are ${known.join(', ')}.`;
  context.addIssue({
    code: 'custom',
    path: [key],
    message: `The key ${quote(key)} is not known, and is ignored. ${suggest(key, known, otherwise)}`,
    params: { severity: 'warning' },
  });
}
