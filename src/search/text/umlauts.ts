// German writes `ae`, `oe` and `ue` where there is no key for `ä`, `ö` and `ü`.

/** The `ue` of `Feuer`, `bauen` and `Quelle` stands for nothing else. */
export function withUmlauts(spelling: string): string {
  return spelling.replace(/([ao]|(?<![aäeq])u)e/g, '$1\u0308').normalize();
}

export function withoutUmlauts(spelling: string): string {
  return spelling.replace(/[äöü]/g, (letter) => `${letter.normalize('NFD').charAt(0)}e`);
}
