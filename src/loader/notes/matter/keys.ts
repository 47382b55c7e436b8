/** What Jekyll, Hugo, Zola, Docusaurus, MkDocs and Obsidian call each thing, the best first. */
export const keysFor = {
  id: ['id'],
  slug: ['slug'],
  permalink: ['permalink'],
  address: ['url', 'path'],
  title: ['title'],
  description: ['description', 'summary', 'excerpt'],
  author: ['author', 'authors', 'params.author', 'extra.author', 'taxonomies.authors'],
  created: ['created', 'date', 'date.created', 'publishDate', 'pubDate', 'dateCreated'],
  updated: [
    'lastmod',
    'updated',
    'date.updated',
    'last_modified_at',
    'last_update.date',
    'modified',
    'dateModified',
  ],
  tags: ['tags', 'tag', 'taxonomies'],
  category: ['category', 'categories'],
  language: ['lang', 'language'],
  aliases: ['aliases', 'alias'],
  redirects: ['redirect_from'],
  position: ['weight', 'sidebar_position', 'nav_order'],
  from: ['publishDate', 'pubDate'],
  until: ['expiryDate', 'unpublishDate'],
  cutOff: ['hideHistoryBefore'],
} as const;

export type Meaning = keyof typeof keysFor;

/** Keys that keep a note out of the site, unless they are plainly off. */
export const withholdingWhenOn = ['draft', 'deleted', 'hidden', 'unlisted', 'private', 'headless'];

/** Keys that keep a note out of the site when they are off. */
export const withholdingWhenOff = [
  'published',
  'publish',
  'dg-publish',
  'render',
  'build.render',
  '_build.render',
];

/** Those of them that, in an `_index.md`, hold for its whole folder. */
export const sectionKeys = ['draft', 'published', 'publish'];

/** Responsa's own keys. Other tools use some for other things, so one that does not fit is ignored. */
export const ownKeys = [
  'type',
  'edited',
  'votes',
  'license',
  'communityWiki',
  'comments',
  'reactions',
  'closed',
  'locked',
  'source',
  'events',
  'linkTitles',
] as const;

/** What `keys` in `site.yaml` may rename a key to. */
export const keyTargets = [
  ...new Set([
    ...Object.values(keysFor).flat(),
    ...withholdingWhenOn,
    ...withholdingWhenOff,
    ...ownKeys,
  ]),
].filter((key) => !key.includes('.'));

/** The names that `init` looks for where notes lack one of our keys. */
export const likelyKeys = {
  title: ['question', 'q', 'name', 'heading', 'headline', 'subject', 'term'],
  created: ['posted', 'asked', 'written', 'createdAt', 'creationDate', 'publishedAt', 'added'],
  author: ['by', 'writer', 'creator', 'askedBy'],
  tags: ['topics', 'labels', 'keywords'],
} as const;
