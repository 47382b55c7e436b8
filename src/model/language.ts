let names: Intl.DisplayNames | undefined;

/** The BCP 47 tag that `typed` stands for, if it is well formed. */
export function languageTag(typed: string): string | undefined {
  try {
    const locale = new Intl.Locale(typed.trim().replaceAll('_', '-'));
    // "English" is well formed, but only codes of two or three letters are assigned.
    return locale.language.length <= 3 ? locale.toString() : undefined;
  } catch {
    return undefined;
  }
}

/** The same, but only for a language that CLDR has a name for. `js` and `sql` are well formed too. */
export function knownLanguageTag(typed: string): string | undefined {
  const tag = languageTag(typed);
  if (tag === undefined) return undefined;
  names ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return names.of(tag.replace(/-.*/, '')) === undefined ? undefined : tag;
}
