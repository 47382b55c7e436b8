/** Where Unicode's run of each kind of character starts in one mathematical alphabet. */
interface Alphabet {
  readonly latin: number;
  readonly greek?: number;
  readonly digits?: number;
  /** Letters that Unicode had before, and left out of the run. */
  readonly elsewhere?: string;
}

const alphabets: Readonly<Partial<Record<string, Alphabet>>> = {
  bold: { latin: 0x1d400, greek: 0x1d6a8, digits: 0x1d7ce },
  'bold-italic': { latin: 0x1d468, greek: 0x1d71c, digits: 0x1d7ce },
  script: { latin: 0x1d49c, elsewhere: 'ℬℰℱℋℐℒℳℛℯℊℴ' },
  fraktur: { latin: 0x1d504, elsewhere: 'ℭℌℑℜℨ' },
  'double-struck': { latin: 0x1d538, digits: 0x1d7d8, elsewhere: 'ℂℍℕℙℚℝℤ' },
  'sans-serif': { latin: 0x1d5a0, digits: 0x1d7e2 },
  monospace: { latin: 0x1d670, digits: 0x1d7f6 },
};

const runs = [
  ['latin', 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'],
  ['greek', 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ'],
  ['digits', '0123456789'],
] as const;

function inAlphabet(character: string, alphabet: Alphabet): string {
  const older = alphabet.elsewhere?.split('').find((each) => each.normalize('NFKC') === character);
  if (older) return older;
  for (const [kind, run] of runs) {
    const [start, index] = [alphabet[kind], run.indexOf(character)];
    if (start !== undefined && index >= 0) return String.fromCodePoint(start + index);
  }
  return character;
}

const styledToken = /(<m[in] mathvariant="([a-z-]+)">)([^<&]+)/g;

/** Chromium ignores `mathvariant`, so in a feed and to a screen reader `\mathbb R` would be *R*. */
export function withMathAlphabets(mathml: string): string {
  return mathml.replace(styledToken, (token, tag: string, variant: string, content: string) => {
    const alphabet = alphabets[variant];
    return alphabet ? tag + content.replace(/./g, (each) => inAlphabet(each, alphabet)) : token;
  });
}
