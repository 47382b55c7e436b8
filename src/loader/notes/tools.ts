import { posix } from 'node:path';
import type { Instant } from '../../model/instant.ts';
import { noteEnding, subjectOf, type Tool } from '../../model/note.ts';
import { textsOf, valueAt } from './matter/parse.ts';
import { ownName, withoutPrefixes } from './names.ts';

/** What decides the address that a tool gave a note. */
export interface NoteFacts {
  /** From the source folder that holds it. */
  readonly path: string;
  /** That folder, from the tool's own. */
  readonly source: string;
  readonly slug: string | undefined;
  readonly id: string | undefined;
  /** As its file's name or its key spells it, in no zone. */
  readonly day: Instant | undefined;
  readonly categories: readonly string[];
}

/** How one tool lays out a repository. `config` is its parsed settings file, where that is data. */
export interface ToolRules {
  readonly name: string;
  /** One of these files or folders marks the tool's own folder. */
  readonly markers: readonly string[];
  /** Tells its settings file from another tool's of the same name. */
  readonly isConfig?: (config: unknown, marker: string) => boolean;
  /** The folders that it publishes Markdown from; `.` for all of its own. */
  readonly sources: (config: unknown) => readonly string[];
  /** Where it keeps the files that it serves from `/`. */
  readonly statics?: string;
  /** What it does not publish, as lines of a `.gitignore` in each source folder. */
  readonly unpublished?: (config: unknown) => readonly string[];
  /** Whether it holds back a note that is dated in the future. */
  readonly waitsForDate?: boolean;
  readonly addressOf?: (note: NoteFacts, config: unknown) => string;
}

const setting = (config: unknown, key: string): string[] => textsOf(valueAt(config, key));

function inSection({ path, slug }: NoteFacts, name = ownName(path)): string {
  return posix.join(posix.dirname(subjectOf(path)), slug ?? name);
}

const jekyllStyles: Readonly<Record<string, string>> = {
  date: '/:categories/:year/:month/:day/:title.html',
  pretty: '/:categories/:year/:month/:day/:title/',
  none: '/:categories/:title.html',
};

function jekyllAddress({ path, slug, day, categories }: NoteFacts, config: unknown): string {
  const [style = 'date'] = setting(config, 'permalink');
  const pattern = jekyllStyles[style] ?? style;
  const [above = '', post] = path.split(/(?:^|\/)_posts\//);
  if (post === undefined) {
    const isFolder = pattern.endsWith('/') || /(?:^|\/)index\.\w+$/.test(path);
    return (isFolder ? subjectOf(path) : path.replace(noteEnding, '.html')).replace(/^_/, '');
  }
  const [year, month, dayOfMonth] = day?.split(/[-T]/) ?? [];
  const title = slug ?? ownName(post).replace(/^\d+-\d+-\d+-/, '');
  const parts: Partial<Record<string, string>> = {
    categories: [above, ...categories].join('/').toLowerCase(),
    year,
    month,
    day: dayOfMonth,
    title,
    slug: title,
    output_ext: '.html',
  };
  return pattern.replace(/:([a-z_]+)/g, (typed, name: string) => parts[name] ?? typed);
}

/** Folders that start with `_` are Jekyll's own, but for posts and the collections it puts out. */
function jekyllUnpublished(config: unknown): string[] {
  const collections = valueAt(config, 'collections');
  const published = [...(collections instanceof Map ? collections : [])]
    .filter(([, settings]) => valueAt(settings, 'output') === 'true')
    .map(([name]) => `!_${String(name)}/`);
  const excluded = setting(config, 'exclude').map((path) => `/${path.replace(/^\.?\//, '')}`);
  const defaults = [valueAt(config, 'defaults')].flat();
  const hiddenByDefault = defaults
    .filter((rule) => valueAt(rule, 'values.published') === 'false')
    .flatMap((rule) => setting(rule, 'scope.path').map((path) => `/${path}`));
  return ['_*', '!_posts/', ...published, '/vendor/', ...excluded, ...hiddenByDefault];
}

function docusaurusAddress(note: NoteFacts): string {
  const { source, path, slug, id } = note;
  if (slug?.startsWith('/')) return source + slug;
  if (source === 'blog')
    return `blog/${slug ?? subjectOf(path).replace(/^(\d+)-(\d+)-(\d+)-/, '$1/$2/$3/')}`;
  const names = inSection(note, id).split('/');
  return [source, ...names.map(withoutPrefixes)].join('/');
}

/** The first whose marker is found counts. */
export const tools: Readonly<Record<Exclude<Tool, 'plain'>, ToolRules>> = {
  zola: {
    name: 'a Zola site',
    markers: ['zola.toml', 'config.toml'],
    isConfig: (config) => config instanceof Map && config.has('base_url'),
    sources: () => ['content'],
    statics: 'static',
    unpublished: (config) =>
      setting(config, 'ignored_content').map((glob) => glob.replace(/^\*\//, '**/')),
    addressOf: (note) => inSection(note, ownName(note.path).replace(/^\d{4}-\d\d-\d\d[-_]/, '')),
  },
  hugo: {
    name: 'a Hugo site',
    markers: ['hugo', 'config', 'config/_default/hugo', 'config/_default/config'].flatMap((name) =>
      ['toml', 'yaml', 'yml', 'json'].map((ending) => `${name}.${ending}`),
    ),
    isConfig: (config, marker) =>
      !marker.startsWith('config.') || valueAt(config, 'baseURL') !== undefined,
    sources: (config) => [setting(config, 'contentDir')[0] ?? 'content'],
    statics: 'static',
    waitsForDate: true,
    addressOf: (note) => inSection(note).toLowerCase().replaceAll(' ', '-'),
  },
  mkdocs: {
    name: 'an MkDocs site',
    markers: ['mkdocs.yml', 'mkdocs.yaml'],
    sources: (config) => [setting(config, 'docs_dir')[0] ?? 'docs'],
    unpublished: (config) => [
      '/templates/',
      ...['exclude_docs', 'draft_docs']
        .flatMap((key) => setting(config, key))
        .flatMap((lines) => lines.split('\n').map((line) => line.replace(/\s+#.*/, ''))),
    ],
    addressOf: ({ path }) => subjectOf(path),
  },
  docusaurus: {
    name: 'a Docusaurus site',
    markers: ['js', 'ts', 'mjs', 'cjs'].map((ending) => `docusaurus.config.${ending}`),
    sources: () => ['docs', 'blog'],
    statics: 'static',
    unpublished: () => ['_*'],
    addressOf: docusaurusAddress,
  },
  jekyll: {
    name: 'a Jekyll site',
    markers: ['_config.yml', '_config.yaml', '_config.toml', '_posts'],
    sources: () => ['.'],
    unpublished: jekyllUnpublished,
    waitsForDate: true,
    addressOf: jekyllAddress,
  },
  obsidian: {
    name: 'an Obsidian vault',
    markers: ['.obsidian/templates.json', '.obsidian'],
    sources: () => ['.'],
    unpublished: (config) => [
      '*.excalidraw.md',
      ...setting(config, 'folder').map((folder) => `/${folder.replace(/^\//, '')}`),
    ],
  },
};
