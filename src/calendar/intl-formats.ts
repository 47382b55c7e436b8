const formats = new Map<string, Intl.DateTimeFormat>();
const mostKept = 100;

/** Making a formatter takes far longer than using it, so the latest ones are kept. */
export function dateTimeFormat(
  locale: Intl.LocalesArgument,
  options: Intl.DateTimeFormatOptions & { timeZone: string },
): Intl.DateTimeFormat {
  const key = JSON.stringify([locale === undefined ? null : [locale].flat().map(String), options]);
  const format = formats.get(key) ?? new Intl.DateTimeFormat(locale, options);
  if (formats.size >= mostKept) formats.clear();
  formats.set(key, format);
  return format;
}
