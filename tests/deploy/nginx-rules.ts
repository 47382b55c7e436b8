import { oldForumPaths } from '../../src/model/old-forum-paths.ts';
import { oldPaths } from '../../src/model/old-paths.ts';
import { slugOf } from '../../src/model/slug.ts';

// nginx rewrites before it looks for a file, and again for a folder's index. So an id must not
// match the `~page` of `users/~page/2`, nor a user's name `index.html`.
function segment(name: string) {
  if (name === ':name') return '([^/.]+)';
  return /^:(id|answer|number)$/.test(name) ? '(-?\\d+)' : '([^/]+)';
}

function asPattern([from, to]: readonly string[]) {
  const names = from.match(/:\w+/g) ?? [];
  const target = to.replace(/:\w+/g, (name) => `$${names.indexOf(name) + 1}`);
  return [`^/${from.replace('.', '\\.').replace(/:\w+/g, segment)}/?$`, `/${target}`];
}

const asRewrite = ([from, to]: string[]) => `rewrite ${from} ${to} permanent;`;

/** The rules for a forum. nginx can tell a topic's number from a slug, so one rule goes first. */
export function forumNginxRules() {
  const rules = [['t/:id/:number', 't/-/:id/:number'], ...oldForumPaths];
  // The pages below `u/` must win over the rules for it.
  const users = rules.findIndex(([from]) => from.startsWith('u/'));
  return rules
    .map(asPattern)
    .map(asRewrite)
    .toSpliced(users, 0, 'if (-e $request_filename) { break; }');
}

/** The rules that the manual's nginx recipe must hold. */
export function nginxRules() {
  const paths = oldPaths.map(asPattern);
  // What Stack Exchange allows in a tag and a slug spells out, one character for each redirect.
  const spellings = [
    ['^/tags/\\.(.*)', `/tags/${slugOf('.a').slice(0, -1)}$1`],
    ['^/tags/([^/]*)\\./(.*)', `/tags/$1${slugOf('a.').slice(1)}/$2`],
    ...['+', '#'].map((sign) => [`^/tags/([^/]*)[${sign}](.*)`, `/tags/$1${slugOf(sign)}$2`]),
  ];
  return [...paths, ...spellings].map(asRewrite);
}
