import type { ServerResponse } from 'node:http';
import { lookup } from 'mrmime';
import parseRange, { type Range } from 'range-parser';

/**
 * Writes the head of the reply for a file, and returns the part of it to send if not all. Browsers
 * ask for parts of video and sound: Safari plays none without, and Chromium cannot seek.
 */
export function writeFileHead(
  response: ServerResponse,
  status: number,
  name: string,
  size: number,
): Range | undefined {
  const type = lookup(name) ?? 'application/octet-stream';
  // Other types are compressed on the way, so their bytes do not keep their places.
  const isSeekable = status === 200 && /^(?:video|audio)\//.test(type);
  const ranges = isSeekable ? parseRange(size, response.req.headers.range ?? '') : null;
  const range = Array.isArray(ranges) && ranges.length === 1 ? ranges[0] : undefined;
  response.writeHead(range ? 206 : status, {
    'Content-Type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
    'Content-Length': range ? range.end - range.start + 1 : size,
    'X-Content-Type-Options': 'nosniff',
    ...(isSeekable && { 'Accept-Ranges': 'bytes' }),
    ...(range && { 'Content-Range': `bytes ${range.start}-${range.end}/${size}` }),
  });
  return range;
}
