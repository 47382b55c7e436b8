import { parseMarkdownFile } from '../loader/documents/markdown-file.ts';
import { decodeText, splitFrontMatter, type DecodedText } from '../loader/index.ts';
import { Report } from '../loader/report.ts';
import type { Edit } from '../loader/schemas/document.ts';
import { postMatter } from '../loader/schemas/post.ts';
import { commentsIn } from '../loader/yaml/outline.ts';
import type { TextHints } from '../loader/text/hints.ts';
import { yamlLine } from './file-text.ts';

const isUnicode = (encoding: string): boolean => encoding.startsWith('utf-');

/** A view of the bytes in which line ends and ASCII are plain, and which encodes back exactly. */
function losslessView(
  bytes: Buffer,
  encoding: DecodedText['encoding'],
): { text: string; encode: (text: string) => Buffer } {
  const name = encoding === 'utf-8' ? 'utf8' : isUnicode(encoding) ? 'utf16le' : 'latin1';
  const ordered = (buffer: Buffer): Buffer =>
    encoding === 'utf-16be' ? Buffer.from(buffer).swap16() : buffer;
  return {
    text: ordered(bytes).toString(name),
    encode: (text) => ordered(Buffer.from(text, name)),
  };
}

/** Replaces the `edited` entry in the lines of a front matter, or adds it, and keeps its comments. */
function withEntry(lines: readonly string[], entry: string, lineEnd: string): string[] {
  const isContent = (line: string): boolean => /^\s*[^#\s]/.test(line);
  const indent = /^ */.exec(lines.find(isContent) ?? '')?.[0] ?? '';
  const start = lines.findIndex((line) =>
    new RegExp(`^${indent}["']?edited["']? *:`, 'i').test(line),
  );
  if (start === -1) return [...lines, indent + entry + lineEnd];

  const nextKey = new RegExp(`^${indent}[^\\s#}]`);
  const next = lines.findIndex((line, index) => index > start && nextKey.test(line));
  const end = lines.slice(0, next === -1 ? undefined : next).findLastIndex(isContent) + 1;
  const [first, ...others] = commentsIn(lines.slice(start, end).join('')).map(({ text }) => text);
  const replacement = [first === undefined ? entry : `${entry}  ${first}`, ...others];
  return lines.toSpliced(start, end - start, ...replacement.map((line) => indent + line + lineEnd));
}

/**
 * Sets `edited` in a Markdown file. It works on lines, not on parsed YAML, so that every other byte
 * stays: front matter as people type it is not always YAML that a library could write back.
 */
export function withEdited(bytes: Buffer, edit: Edit): Buffer {
  const decoded = decodeText(bytes);
  const { text, encode } = losslessView(bytes, decoded.encoding);
  const entry = yamlLine('edited', edit, { ascii: !isUnicode(decoded.encoding) });
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const lines = text.split(/(?<=\n|\r(?!\n))/);

  const { yaml, yamlLine: firstLine, isFenced } = splitFrontMatter(decoded.text);
  const [start, length] = [firstLine - 1, yaml.split('\n').length - 1];
  if (isFenced) {
    const matter = withEntry(lines.slice(start, start + length), entry, lineEnd);
    return encode([...lines.slice(0, start), ...matter, ...lines.slice(start + length)].join(''));
  }
  const mark = text.startsWith('\ufeff') ? '\ufeff' : '';
  return encode(mark + ['---', entry, '---', '', text.slice(mark.length)].join(lineEnd));
}

/** What the loader reads as a Markdown file's `edited`. */
export function statedEdit(bytes: Buffer, hints?: TextHints): Edit | undefined {
  const { text } = decodeText(bytes, hints);
  return parseMarkdownFile('', text, postMatter.earlier, new Report()).matter.data.edited;
}
