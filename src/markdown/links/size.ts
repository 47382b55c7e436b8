import type { Element } from 'hast';
import type { Attachment } from '../../model/attachment.ts';

function inPixels(length: unknown): number | undefined {
  const written = String(length);
  return written.includes('%') ? undefined : Math.round(parseFloat(written)) || undefined;
}

/**
 * Turns the size that an author gave into what browsers obey, and reserves the room of a file whose
 * own size is known. Where only one side was given, the other keeps the proportions.
 */
export function setSize({ properties }: Element, own: Pick<Attachment, 'width' | 'height'>): void {
  const percent = String(properties.width).includes('%') && parseFloat(String(properties.width));
  if (percent) properties.style = `width:${percent}%`;
  let width = inPixels(properties.width);
  let height = percent ? undefined : inPixels(properties.height);
  if (own.width && own.height) {
    const scale = width ? width / own.width : height ? height / own.height : 1;
    width ??= Math.round(own.width * scale);
    height ??= Math.round(own.height * scale);
  }
  Object.assign(properties, { width, height });
}
