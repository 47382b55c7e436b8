import { anchorNow } from '../../model/old-anchors.ts';
import { decodeSegment } from '../../model/redirects.ts';
import { Routes } from '../../model/routes.ts';
import { base } from './storage.ts';

/** A reply may be on another page of its conversation. Its own address knows which. */
function followToPage(): void {
  const id = /^#answer-(.+)/.exec(location.hash)?.[1];
  if (id === undefined || !document.querySelector('.answers[data-paged]')) return;
  const name = decodeSegment(id);
  if (!document.getElementById(`answer-${name}`)) location.replace(new Routes(base).thread(name));
}

function follow(): void {
  followToPage();
  const id = anchorNow(location.hash.slice(1));
  if (id && !document.querySelector(':target') && document.getElementById(id)) {
    location.replace(`#${id}`);
  }
}

/** Leads a link made for the site that a thread came from to its answer or comment. */
export function followOldAnchors(): void {
  follow();
  addEventListener('hashchange', follow);
}
