import { anchorNow } from '../../model/old-anchors.ts';
import { pathMeant } from '../../model/old-forum-paths.ts';

function followForumLink(): void {
  const { pathname, search, hash } = location;
  const meant = document.querySelector(':target') ? null : pathMeant(pathname, hash);
  if (meant === pathname) history.replaceState(history.state, '', meant + search);
  else if (meant !== null) location.replace(meant + search);
}

function follow(): void {
  followForumLink();
  const reply = /^#answer-(.+)/.exec(location.hash)?.[1];
  if (reply !== undefined && document.querySelector('.answers[data-paged]')) {
    // Few threads have pages, so the others do not load this.
    void import('./reply-page.ts').then(({ followToPage }) => {
      followToPage(reply);
    });
  }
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
