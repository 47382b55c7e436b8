import { imageSize } from 'image-size';

/** What every browser shows. */
const shown = new Set(['png', 'jpg', 'gif', 'webp', 'avif', 'bmp', 'ico']);

// `imageSize` takes any text with an `<svg>` in it for one, such as an error page with a logo.
const xmlProlog = /<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE\s+svg(?:[^[>]|\[[^\]]*\])*>/gi;

/** The extension for an image, by its bytes: hosts send error pages under any type and status. */
export function imageExtension(bytes: Buffer): string | null {
  if (/^\s*<svg[\s>]/.test(bytes.toString('utf8', 0, 8192).replace(xmlProlog, ''))) return 'svg';
  try {
    const { type = '' } = imageSize(bytes);
    return shown.has(type) ? type : null;
  } catch {
    return null;
  }
}
