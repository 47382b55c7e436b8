import { formatNumber } from './numbers.ts';

/**
 * Interface words by key. `{name}` stands for a value. Words that depend on `{count}` have one
 * key per plural form, `<key>.one` and `<key>.other`; a translation may add its language's others.
 */
export type Words = Readonly<Record<string, string>>;

type WithoutPluralForm<Key> = Key extends `${infer Stem}.${Intl.LDMLPluralRule}` ? Stem : Key;

type Values = Readonly<Record<string, string | number>>;

export type Say<Table extends Words> = (
  key: WithoutPluralForm<keyof Table & string>,
  values?: Values,
) => string;

/** A site's words where they are not the English defaults: its translation, and its own. */
export interface Wording {
  readonly language: string;
  readonly words: Words;
}

const pluralRules = new Map<string, Intl.PluralRules>();

function pluralFormOf(count: number, language: string): Intl.LDMLPluralRule {
  const rules = pluralRules.get(language) ?? new Intl.PluralRules([language, 'en']);
  pluralRules.set(language, rules);
  return rules.select(count);
}

/** A key without its plural form: `answers` for `answers.one`. */
export function stemOf(key: string): string {
  return key.replace(/\.(?:zero|one|two|few|many|other)$/, '');
}

function wordFor(key: string, form: string | null, table: Words): string | undefined {
  if (!form) return table[key];
  return table[`${key}.${form}`] ?? table[`${key}.other`] ?? table[key];
}

/** Puts each value in its `{name}`. A placeholder without a value stays. */
export function fill(template: string, values: Values, language: string): string {
  return template.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    if (!Object.hasOwn(values, name)) return placeholder;
    const value = values[name];
    if (typeof value !== 'number') return String(value);
    return formatNumber(value, language, name === 'count' ? 'count' : 'plain');
  });
}

type SayAnyKey = (key: string, values?: Values) => string;

function newSpeaker(defaults: Words, { language, words }: Wording): SayAnyKey {
  const say: SayAnyKey = (key, values) => {
    const form = typeof values?.count === 'number' ? pluralFormOf(values.count, language) : null;
    const template = wordFor(key, form, words) ?? wordFor(key, form, defaults) ?? key;
    return values ? fill(template, values, language) : template;
  };
  // Intl is slow to choose a plural form, and pages ask for the same few counts again and again.
  const counted = new Map<string, Map<number, string>>();
  return (key, values) => {
    const count = values?.count;
    if (typeof count !== 'number' || Object.keys(values ?? {}).length > 1) return say(key, values);
    const texts = counted.get(key) ?? new Map<number, string>();
    const text = texts.get(count) ?? say(key, values);
    counted.set(key, texts.set(count, text));
    return text;
  };
}

const speakers = new WeakMap<Wording, Map<Words, SayAnyKey>>();

/** Returns a function that gives the plain text for a key of `defaults`, in the site's wording. */
export function speaker<Table extends Words>(defaults: Table, wording: Wording): Say<Table> {
  const known = speakers.get(wording)?.get(defaults);
  if (known) return known;
  const say = newSpeaker(defaults, wording);
  speakers.set(wording, (speakers.get(wording) ?? new Map<Words, SayAnyKey>()).set(defaults, say));
  return say;
}

/** The part of a site's wording that one feature's script needs. */
export function wordingFor(defaults: Words, { language, words }: Wording): Wording {
  const stems = new Set(Object.keys(defaults).map(stemOf));
  return {
    language,
    words: Object.fromEntries(Object.entries(words).filter(([key]) => stems.has(stemOf(key)))),
  };
}
