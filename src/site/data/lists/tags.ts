import type { Link } from '../../../model/settings.ts';
import { slugOf } from '../../../model/slug.ts';
import type { Tag } from '../../../model/tag.ts';
import { type LoadPage, onePage, type Pages } from '../../page.ts';
import type { Site } from '../../site.ts';
import { type CountedAs, countedAs } from '../features.ts';
import { type CreditView, creditOf } from '../parts/credit.ts';
import { tagLinks } from '../parts/links.ts';
import { type WikiView, wikiOf } from '../parts/wiki.ts';
import { threadGroupsOf } from './thread-groups.ts';
import { listPages, type ThreadListView } from './thread-list.ts';

export interface TagContent {
  readonly name: string;
  readonly excerpt: string | null;
  /** Parent, children and synonyms, where there are any. */
  readonly relatives: readonly { readonly label: string; readonly tags: readonly Link[] }[];
  /** On the tag's opening page only. */
  readonly wiki: WikiView | null;
  /** For a tag that has an excerpt but no wiki, which would link to the history itself. */
  readonly historyUrl: string | null;
  /** For an excerpt or wiki from elsewhere. */
  readonly credit: CreditView | null;
  readonly list: ThreadListView;
}

export interface TagCard extends Link {
  readonly excerpt: string | null;
  readonly threads: number;
  /** What the filter looks in: the name and its synonyms. */
  readonly names: string;
}

export interface TagIndex {
  readonly tags: readonly TagCard[];
  readonly counted: CountedAs;
}

function relativesOf(site: Site, { parent, children, synonyms }: Tag): TagContent['relatives'] {
  return [
    { label: site.say('tags.parent'), tags: tagLinks(site, parent === null ? [] : [parent]) },
    { label: site.say('tags.children'), tags: tagLinks(site, children) },
    { label: site.say('tags.synonyms'), tags: tagLinks(site, synonyms) },
  ].filter(({ tags }) => tags.length > 0);
}

function pagesOf(site: Site, tag: Tag): [string, LoadPage<TagContent>][] {
  const { name, excerpt } = tag;
  const url = site.routes.tag(name);
  const threads = threadGroupsOf(site).byTag.get(name) ?? [];
  const credit = tag.source && creditOf(site, tag);
  const historyUrl = tag.history && !tag.wiki ? `${url}history/` : null;
  const title = site.say('tags.title', { name });
  return listPages(site, { title, url, threads }).map(({ subpath, load }) => [
    slugOf(name) + subpath,
    async () => {
      const { meta, list } = load();
      const wiki = tag.wiki && subpath === '' ? await wikiOf(site, tag.wiki, url) : null;
      const features = wiki?.body.features;
      return {
        meta: { ...meta, description: excerpt, section: site.routes.tag(), features },
        content: {
          name,
          excerpt,
          relatives: relativesOf(site, tag),
          wiki,
          historyUrl,
          credit,
          list,
        },
      };
    },
  ]);
}

export function tagPages(site: Site): Pages<TagContent> {
  return new Map([...site.community.tags.values()].flatMap((tag) => pagesOf(site, tag)));
}

export function tagIndexPage(site: Site): Pages<TagIndex> {
  const { community, routes, say } = site;
  return onePage(() => {
    const tags = Array.from(community.tags.values(), ({ name, excerpt, synonyms }) => ({
      name,
      url: routes.tag(name),
      excerpt,
      threads: threadGroupsOf(site).byTag.get(name)?.length ?? 0,
      names: [name, ...synonyms].join(' '),
    }));
    return {
      meta: { title: say('nav.tags'), canonical: routes.tag(), section: routes.tag() },
      content: { tags: tags.sort((a, b) => b.threads - a.threads), counted: countedAs(site) },
    };
  });
}
