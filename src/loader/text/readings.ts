import { createRequire } from 'node:module';
import { type CodePage, codePages } from './code-pages.ts';
import { decodeLegacy, undecodable } from './legacy-decoder.ts';
import { type Fit, fitOf } from './spelling-fit.ts';

/** What a code page makes of a file's words beyond ASCII. Code and keys would only blur them. */
export interface Reading extends Fit {
  readonly page: CodePage;
  readonly text: string;
  /** The detector's, from 0 to 1. It grows with the length of the text. */
  readonly score: number;
}

type Detector = typeof import('jschardet');

const mostWords = 2000;
/** A line of Chinese is one word, and its start tells enough. */
const longestWord = 100;

let detector: Detector | undefined;

function scoresOf(sample: Buffer): Map<string | undefined, number> {
  // Most sites need none of it.
  detector ??= createRequire(import.meta.url)('jschardet') as Detector;
  const includeEncodings = codePages.map(({ detectedAs }) => detectedAs);
  const found = detector.chardet.detectAll(sample, { includeEncodings, ignoreThreshold: true });
  return new Map(found.map(({ encoding, confidence }) => [encoding?.toLowerCase(), confidence]));
}

/** One for each code page that has all of the file's bytes, in the order of `codePages`. */
export function readingsOf(bytes: Buffer): Reading[] {
  const words = bytes
    .toString('latin1')
    .split(/[\0- ]+/)
    .filter((word) => /[\x80-\xff]/.test(word))
    .slice(0, mostWords);
  const sample = Buffer.from(`${words.join(' ')} `, 'latin1');
  const scores = scoresOf(sample);
  return codePages
    .filter(({ name }) => !undecodable.test(decodeLegacy(bytes, name)))
    .map((page) => {
      const text = decodeLegacy(sample, page.name).slice(0, -1);
      const score = scores.get(page.detectedAs) ?? scores.get(page.name) ?? 0;
      const distinct = new Set(text.split(' ').map((word) => word.slice(0, longestWord)));
      return { page, text, score, ...fitOf([...distinct], page) };
    });
}
