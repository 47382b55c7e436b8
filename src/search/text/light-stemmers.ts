// Stemmers that only take off the commonest affixes. A first letter may be a prefix or the word's
// own, so they give a stem for each reading. They work on forms, which have Arabic's yeh and kaf.

/** Takes off an affix, if at least so many letters are left. */
function without(word: string, affix: RegExp, least: number): string {
  const rest = word.replace(affix, '');
  return rest.length >= least ? rest : word;
}

const arabicArticle = /^[وف]?(?:[بك]?ال|لل)/;
const arabicEndings = ['ها', 'ان', 'ات', 'ون', 'ين', 'يه', 'ه', 'ي'].map(
  (ending) => new RegExp(`${ending}$`),
);

/** The Snowball stemmer often gives a word one stem with the article, and another without it. */
export function arabicStems(form: string): string[] {
  const bare = without(form, arabicArticle, 2);
  const readings = bare === form ? [form, without(form, /^و/, 3)] : [bare];
  return readings.map((word) =>
    arabicEndings.reduce((rest, ending) => without(rest, ending, 3), word),
  );
}

export function persianStems(form: string): string[] {
  const singular = without(form, /(?:ها(?:يي|ي|يم|يت|يش|يمان|يتان|يشان)?|ترين)$/, 2);
  return [singular, without(singular, /^ن?مي/, 3)];
}

export function hebrewStems(form: string): string[] {
  const readings = [form, without(form, /^ו/, 3), without(form, /^ו?(?:[שמ]?ה|[בל])/, 3)];
  // Five letters have a shape of their own at the end of a word, one place before the usual one.
  return readings.map((word) =>
    without(word, /(?:ים|ות)$/, 3).replace(/[ךםןףץ]$/, (last) =>
      String.fromCharCode(last.charCodeAt(0) + 1),
    ),
  );
}
