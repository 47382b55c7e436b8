import type { Chronology } from '../api.ts';
import { commonLayouts } from './common-layouts.ts';
import type { Layout } from './layout.ts';
import { localeLayouts } from './locale-layouts.ts';

/** Intl cannot list its locales. These are tried where the caller names none. */
const widelyUsedLocales =
  `en en-GB en-AU en-CA en-IN ar ar-EG bg bn ca cs da de el es es-MX fa fi fr
  fr-CA he hi hr hu id it ja ko ms nb nl pl pt pt-PT ro ru sk sr sv ta th tr uk ur vi zh zh-HK
  zh-TW`.split(/\s+/);

const known = new WeakMap<Chronology, Map<string, Layout[]>>();

function remembered(chronology: Chronology, name: string, make: () => Layout[]): Layout[] {
  const byKey = known.get(chronology) ?? new Map<string, Layout[]>();
  // An era that is registered later brings new names.
  const key = `${chronology.eras().length} ${name}`;
  const layouts = byKey.get(key) ?? make();
  known.set(chronology, byKey.set(key, layouts));
  return layouts;
}

/** Groups of layouts, the likeliest first. Each is made only when those before it did not fit. */
export function* layoutGroups(
  chronology: Chronology,
  locale: Intl.LocalesArgument,
): Generator<Layout[]> {
  const inLocale = (some: Intl.LocalesArgument): Layout[] =>
    remembered(chronology, `in ${String(some)}`, () => localeLayouts(chronology, some));
  if (locale !== undefined) yield inLocale(locale);
  yield remembered(chronology, 'common', () => commonLayouts(chronology));
  if (chronology.intl?.locale) yield inLocale(chronology.intl.locale);
  if (locale === undefined) yield widelyUsedLocales.flatMap(inLocale);
}
