import { anchorNow } from '../../model/old-anchors.ts';

function follow(): void {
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
