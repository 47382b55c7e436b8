import { anchorNow } from '../../model/old-anchors.ts';
import { pathMeant } from '../../model/old-forum-paths.ts';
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

function followForumLink(): void {
  const { pathname, search, hash } = location;
  const meant = document.querySelector(':target') ? null : pathMeant(pathname, hash);
  if (meant === pathname) history.replaceState(history.state, '', meant + search);
  else if (meant !== null) location.replace(meant + search);
}

function follow(): void {
  followForumLink();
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
