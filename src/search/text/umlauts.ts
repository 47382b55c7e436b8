// German writes `ae`, `oe` and `ue` where there is no key for `ä`, `ö` and `ü`.

/** The `ue` of `Feuer`, `bauen` and `Quelle` stands for nothing else, unlike that of `geuebt`. */
const spelledOut = /([ao]|(?<![aäeq])u|u(?=eb))e/g;
const eitherWay = new RegExp(`[äöü]|${spelledOut.source}`, 'g');
/** Each doubles the number of spellings. */
const mostUmlauts = 4;

export function withUmlauts(spelling: string): string {
  return spelling.replace(spelledOut, '$1\u0308').normalize();
}

/** A word with each umlaut written either way, since `Duellgruende` has only one. */
export function umlautSpellings(spelling: string): string[] {
  const count = Math.min(mostUmlauts, spelling.match(eitherWay)?.length ?? 0);
  return Array.from({ length: 2 ** count }, (_, choices) => {
    let place = 0;
    return spelling.replace(eitherWay, (umlaut) => {
      const vowel = umlaut.normalize('NFD').charAt(0);
      const isSpelledOut = (choices >> Math.min(place++, count - 1)) & 1;
      return (vowel + (isSpelledOut ? 'e' : '\u0308')).normalize();
    });
  });
}
