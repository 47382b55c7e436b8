import { decodeSegment } from '../../model/redirects.ts';
import { Routes } from '../../model/routes.ts';
import { base } from './storage.ts';

/** A reply may be on another page of its conversation. Its own address knows which. */
export function followToPage(id: string): void {
  const name = decodeSegment(id);
  if (!document.getElementById(`answer-${name}`)) location.replace(new Routes(base).thread(name));
}
