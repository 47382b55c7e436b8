import { isAscii, isUtf8 } from 'node:buffer';
import type { Problem } from '../../model/problem.ts';
import { detectCodePage } from './detect-code-page.ts';
import { frontMatterLanguage, type TextHints } from './hints.ts';
import { decodeLegacy, undecodable } from './legacy-decoder.ts';

interface LegacyText {
  readonly text: string;
  readonly encoding: string;
  readonly doubt: Omit<Problem, 'file'> | null;
}

// Both match bytes read as Latin-1.
const commonInUtf8 = /[\xc2\xc3][\x80-\xbf]|\xe2\x80|^\xef\xbb\xbf/;
const utf8Character = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/** Japanese that is all ASCII bytes, and so also valid UTF-8. An escape leads into it. */
export function isIso2022(bytes: Buffer): boolean {
  return bytes.includes(0x1b) && bytes.includes('\x1b$B') && isAscii(bytes);
}

/** In a code page some bytes are UTF-8 by chance, but not most of them, nor a line of many. */
function isPartlyUtf8(lines: readonly string[]): boolean {
  const beyondAscii = (text: string): number => text.replace(/[\0-\x7f]+/g, '').length;
  const whole = lines.join('\n');
  const [all, stray] = [beyondAscii(whole), beyondAscii(whole.replace(utf8Character, ''))];
  return (
    whole.startsWith('\xef\xbb\xbf') ||
    (all >= 16 && stray * 8 <= all) ||
    lines.some((line) => beyondAscii(line) >= 20 && isUtf8(Buffer.from(line, 'latin1')))
  );
}

/** Western text never has these pairs of bytes, while other scripts have them in long runs. */
function hasUtf8AmongLatin(latin1: string, encoding: string | undefined): boolean {
  const hasRuns = /[\x80-\xff]{2}/.test(latin1.replace(utf8Character, ' '));
  return (encoding === 'windows-1252' || !hasRuns) && commonInUtf8.test(latin1);
}

/** Reads what is not Unicode: in the site's `encoding`, else in the one that is beyond doubt. */
export function readLegacyText(bytes: Buffer, hints: TextHints): LegacyText {
  const latin1 = bytes.toString('latin1');
  const stated = isIso2022(bytes) ? 'iso-2022-jp' : hints.encoding;
  const found = stated
    ? { encoding: stated, isCertain: true }
    : detectCodePage(bytes, frontMatterLanguage(latin1) ?? hints.language);
  const { encoding = 'windows-1252', isCertain } = found;
  const text = decodeLegacy(bytes, encoding);

  const lines = latin1.split(/\r\n?|\n/);
  const notUtf8 = lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1')));
  const refused = (index: number, message: string): LegacyText => ({
    text,
    encoding,
    doubt: { severity: 'error', line: Math.max(index, 0) + 1, message },
  });

  if (isPartlyUtf8(lines) || hasUtf8AmongLatin(latin1, isCertain ? encoding : undefined)) {
    const cause = 'This line is not UTF-8, though other parts of the file are.';
    return refused(notUtf8, `${cause} Save the file as UTF-8.`);
  }
  if (!isCertain) {
    const guess = found.encoding
      ? `It may be ${encoding}, but that is not certain.`
      : 'Which encoding it has cannot be told.';
    const key = `encoding: ${found.encoding ?? '…'}`;
    const wayOut = `Save the file as UTF-8, or write "${key}" in site.yaml.`;
    return refused(notUtf8, `This line is not UTF-8. ${guess} ${wayOut}`);
  }
  if (!undecodable.test(text)) return { text, encoding, doubt: null };
  const broken = text.split(/\r\n?|\n/).findIndex((line) => undecodable.test(line));
  const cause = encoding === 'utf-8' ? 'not UTF-8' : `neither UTF-8 nor ${encoding}`;
  const wayOut = hints.encoding ? ', or correct "encoding" in site.yaml' : '';
  return refused(broken, `This line is ${cause}. Save the file as UTF-8${wayOut}.`);
}
