import { isUtf8 } from 'node:buffer';
import type { Problem } from '../../model/problem.ts';
import type { TextHints } from './hints.ts';
import { isIso2022, readLegacyText } from './legacy-text.ts';
import { isLfsPointer, lfsRefusal } from './lfs.ts';

export interface DecodedText {
  /** Without a byte-order mark, and with `\n` line ends. */
  readonly text: string;
  /** Its WHATWG name. */
  readonly encoding: string;
  /** Why `text` may not be what its author wrote, and must not be published. */
  readonly doubt: Omit<Problem, 'file'> | null;
}

/** Reads a text file as editors save it: in Unicode or an older encoding, with any line ends. */
export function decodeText(bytes: Uint8Array, hints: TextHints = {}): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const { text: raw, encoding, doubt } = readUnicode(buffer) ?? readLegacyText(buffer, hints);
  const unmarked = raw.startsWith('\ufeff') ? raw.slice(1) : raw;
  const text = unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked;
  return { text, encoding, doubt: doubtOfBeingText(buffer, text) ?? doubt };
}

function readUnicode(bytes: Buffer): DecodedText | null {
  const encoding = utf16Of(bytes);
  if (encoding) return { text: new TextDecoder(encoding).decode(bytes), encoding, doubt: null };
  return isUtf8(bytes) && !isIso2022(bytes)
    ? { text: bytes.toString(), encoding: 'utf-8', doubt: null }
    : null;
}

function utf16Of(bytes: Buffer): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes.length % 2 === 0 && bytes.includes(0)) {
    // Without a mark, UTF-16 shows in the zero that is half of every ASCII character.
    const zeros = (parity: number): number =>
      bytes.filter((byte, index) => byte === 0 && index % 2 === parity).length;
    const [even, odd] = [zeros(0), zeros(1)];
    if (Math.abs(even - odd) * 16 > bytes.length) return odd > even ? 'utf-16le' : 'utf-16be';
  }
  return null;
}

function doubtOfBeingText(bytes: Buffer, text: string): DecodedText['doubt'] {
  if (isLfsPointer(bytes)) return { severity: 'error', line: 1, message: `This ${lfsRefusal}` };
  if (!text.includes('\0')) return null;
  const message =
    'This file holds NUL bytes: it is UTF-32, damaged, or not text. Save the file as UTF-8.';
  return { severity: 'error', line: lineAt(text, text.indexOf('\0')), message };
}

/** The line, counted from 1, that holds the character at `offset`. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1)) {
    line++;
  }
  return line;
}
