import { subjectOf, type Tool } from '../../../model/note.ts';
import { valueAt } from '../matter/parse.ts';
import { ownName, withoutPrefixes } from '../names.ts';
import { jekyllAddress, jekyllUnpublished } from './jekyll.ts';
import { inSection, setting, type NoteFacts, type ToolRules } from './rules.ts';

function docusaurusAddress(note: NoteFacts): string {
  const { source, path, slug, id } = note;
  if (slug?.startsWith('/')) return source + slug;
  if (source === 'blog') {
    return `blog/${slug ?? subjectOf(path).replace(/^(\d+)-(\d+)-(\d+)-/, '$1/$2/$3/')}`;
  }
  const names = inSection(note, id).split('/');
  return [source, ...names.map(withoutPrefixes)].join('/');
}

/** Go's expressions are JavaScript's, but for their flags. One that is not is passed over. */
function asExpression(source: string): RegExp[] {
  try {
    return [new RegExp(source.replace(/^\(\?i\)/, ''), 'i')];
  } catch {
    return [];
  }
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
    unpublishedExpressions: (config) => setting(config, 'ignoreFiles').flatMap(asExpression),
    waitsForDate: (config) => valueAt(config, 'buildFuture') !== 'true',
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
    waitsForDate: (config) => valueAt(config, 'future') !== 'true',
    addressOf: jekyllAddress,
  },
  obsidian: {
    name: 'an Obsidian vault',
    markers: ['.obsidian'],
    sources: () => ['.'],
    unpublished: (_config, read) => {
      const templates = setting(read('.obsidian/templates.json'), 'folder');
      const templater = setting(
        read('.obsidian/plugins/templater-obsidian/data.json'),
        'templates_folder',
      );
      const excluded = setting(read('.obsidian/publish.json'), 'excluded');
      const folders = [...templates, ...templater, ...excluded];
      return ['*.excalidraw.md', ...folders.map((folder) => folder.replace(/^\/?/, '/'))];
    },
  },
};
