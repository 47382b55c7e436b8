import { noteEnding, subjectOf } from '../../../model/note.ts';
import { valueAt } from '../matter/parse.ts';
import { ownName } from '../names.ts';
import { setting, type NoteFacts } from './rules.ts';

const jekyllStyles: Readonly<Record<string, string>> = {
  date: '/:categories/:year/:month/:day/:title.html',
  pretty: '/:categories/:year/:month/:day/:title/',
  none: '/:categories/:title.html',
};

export function jekyllAddress({ path, slug, day, categories }: NoteFacts, config: unknown): string {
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
export function jekyllUnpublished(config: unknown): string[] {
  const collections = valueAt(config, 'collections');
  const published = [...(collections instanceof Map ? collections : [])]
    .filter(([, settings]) => valueAt(settings, 'output') === 'true')
    .map(([name]) => `!_${String(name)}/`);
  const excluded = setting(config, 'exclude').map((path) => `/${path.replace(/^\.?\//, '')}`);
  const defaults = [valueAt(config, 'defaults')].flat();
  const hiddenByDefault = defaults
    .filter((rule) => valueAt(rule, 'values.published') === 'false')
    .flatMap((rule) => setting(rule, 'scope.path').map((path) => `/${path}`));
  // A post's name must start with its date.
  const undated = ['**/_posts/**/*.md', '**/_posts/**/*.markdown', '!**/_posts/**/[0-9]*-*-*-*'];
  return ['_*', '!_posts/', ...undated, ...published, '/vendor/', ...excluded, ...hiddenByDefault];
}
