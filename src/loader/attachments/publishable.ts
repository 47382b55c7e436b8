import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { imageSize } from 'image-size';
import type { Attachment } from '../../model/attachment.ts';
import { playerFor } from '../../model/players.ts';

const image = /^(?:png|apng|jpe?g|gif|webp|avif|bmp|ico|svg)$/;

/** Types that no host serves as a page or a script. */
const inert = /^(?:pdf|txt|csv|tsv|json|zip|gz|7z|tar)$/;

export const isImage = (extension: string): boolean => image.test(extension);

export const extensionOf = (file: string): string => extname(file).slice(1).toLowerCase();

export function sizeOf(bytes: Uint8Array): Pick<Attachment, 'width' | 'height'> {
  try {
    const { width, height, orientation = 1 } = imageSize(bytes);
    // Browsers turn a photo as its EXIF data says; from 5 on, that is by a quarter.
    return orientation >= 5 ? { width: height, height: width } : { width, height };
  } catch {
    return {};
  }
}

/**
 * An SVG that shows another as an image. Browsers run no script and load nothing in an image, so
 * the drawing is harmless even when opened by its own URL, whatever it holds.
 */
function sealedSvg(svg: Buffer): Buffer {
  // `imageSize` reads only UTF-8, and gives up after a long licence comment.
  const markup = svg.toString(svg[0] === 0xff ? 'utf16le' : 'utf8');
  const { width, height } = sizeOf(Buffer.from(markup.slice(markup.indexOf('<svg'))));
  const size =
    width && height ? ` width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"` : '';
  const href = `data:image/svg+xml;base64,${svg.toString('base64')}`;
  return Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg"${size}><image width="100%" height="100%" href="${href}"/></svg>\n`,
  );
}

/** Reads a file as it is to be published. What could be a page or a script becomes plain text. */
export function publishable(file: string): { bytes: Buffer; extension: string } {
  const bytes = readFileSync(file);
  const extension = extensionOf(file);
  if (extension === 'svg') return { bytes: sealedSvg(bytes), extension };
  // A host that does not know an extension leaves the browser to guess from the first bytes.
  if (/^\s*</.test(bytes.toString('latin1', 0, 1500))) return { bytes, extension: 'txt' };
  if (isImage(extension) || inert.test(extension) || playerFor(file)) return { bytes, extension };
  return { bytes, extension: bytes.includes(0) ? 'bin' : 'txt' };
}
