import { isUtf8 } from 'node:buffer';
import type { Problem } from '../../model/problem.ts';
import type { TextHints } from './hints.ts';
import { isLfsPointer, lfsRefusal } from './lfs.ts';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface DecodedText {
  /** Without a byte-order mark, and with `\n` line ends. */
  readonly text: string;
  readonly encoding: Encoding;
  /** Why `text` may not be what its author wrote. */
  readonly doubt: Omit<Problem, 'file'> | null;
}

const saveAsUtf8 = 'Save the file as UTF-8.';

// Both match bytes read as Latin-1. Western text has its accented letters a few at a time.
const commonInUtf8 = /[\xc2\xc3][\x80-\xbf]|\xe2\x80|^\xef\xbb\xbf/;
const foreignWord = /[\x80-\xff]{5}/;

/** Reads a text file as editors save it: UTF-8, UTF-16 or Windows-1252, with any line ends. */
export function decodeText(bytes: Uint8Array, hints?: TextHints): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const encoding = detectEncoding(buffer);
  const label = (encoding === 'windows-1252' && hints?.encoding) || encoding;
  const raw = encoding === 'utf-8' ? buffer.toString() : new TextDecoder(label).decode(buffer);
  const unmarked = raw.startsWith('\ufeff') ? raw.slice(1) : raw;
  const text = unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked;
  return { text, encoding, doubt: label === encoding ? findDoubt(buffer, text, encoding) : null };
}

function detectEncoding(bytes: Buffer): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes.length % 2 === 0 && bytes.includes(0)) {
    // Without a mark, UTF-16 shows in the zero that is half of every ASCII character.
    const zeros = (parity: number): number =>
      bytes.filter((byte, index) => byte === 0 && index % 2 === parity).length;
    const [even, odd] = [zeros(0), zeros(1)];
    if (Math.abs(even - odd) * 16 > bytes.length) return odd > even ? 'utf-16le' : 'utf-16be';
  }
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

function findDoubt(bytes: Buffer, text: string, encoding: Encoding): DecodedText['doubt'] {
  if (isLfsPointer(bytes)) return { severity: 'error', line: 1, message: `This ${lfsRefusal}` };
  if (text.includes('\0')) {
    const message = `This file holds NUL bytes: it is UTF-32, damaged, or not text. ${saveAsUtf8}`;
    return { severity: 'error', line: lineAt(text, text.indexOf('\0')), message };
  }
  if (encoding !== 'windows-1252') return null;
  const latin1 = bytes.toString('latin1');
  const isMixed = commonInUtf8.test(latin1);
  if (!isMixed && !foreignWord.test(latin1)) return null;
  const line =
    latin1.split(/\r\n?|\n/).findIndex((each) => !isUtf8(Buffer.from(each, 'latin1'))) + 1;
  const cause = isMixed
    ? 'This line is not UTF-8, though other parts of the file are.'
    : 'This line is not UTF-8. It was read as Windows-1252, but looks like another code page.';
  return { severity: isMixed ? 'error' : 'warning', line, message: `${cause} ${saveAsUtf8}` };
}

/** The line, counted from 1, that holds the character at `offset`. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1)) {
    line++;
  }
  return line;
}
