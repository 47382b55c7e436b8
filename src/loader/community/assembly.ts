import type { Community, HelpPage } from '../../model/community.ts';
import type { PostSummary } from '../../model/summary.ts';
import { isPublished } from '../documents/parsed-file.ts';
import type { ParsedSite } from '../documents/parsed-site.ts';
import type { GitFacts } from '../git/facts.ts';
import { whole, type Report } from '../report.ts';
import { CategoryList } from './category-list.ts';
import { Claims } from './claims.ts';
import { type ModelContext, rulesOf } from './context.ts';
import { buildDocument } from './document.ts';
import { statedLanguage } from './language.ts';
import { type FoundThread, indexPosts, type PostIndex } from './post-index.ts';
import { buildSettings } from './settings.ts';
import { TagRegister } from './tag-register.ts';
import { UserDirectory } from './user-directory.ts';

/** Joins files that were read one by one into a community. Its threads are built in between. */
export interface Assembly {
  /** What the threads are built with. */
  readonly context: ModelContext;
  /** The tags that have a file, by each of their folded names. */
  readonly declaredTags: ReadonlyMap<string, string>;
  /** Call it once every thread has asked for its names. */
  readonly finish: <Post extends PostSummary>(
    threads: readonly FoundThread<Post>[],
  ) => Omit<Community, 'threads' | 'posts'> & PostIndex<Post>;
}

export function startAssembly(parsed: ParsedSite, git: GitFacts, report: Report): Assembly {
  const settings = buildSettings(parsed.site, git, report);
  const directory = new UserDirectory(parsed.users);
  const register = new TagRegister(parsed.tags.filter(isPublished), report);
  const categoryList = new CategoryList(settings.categories, parsed.folders.length > 0);
  const context: ModelContext = {
    rules: rulesOf(settings),
    names: {
      user: (typed) => directory.idOf(typed),
      committer: (name) => directory.idOfCommitter(name),
      tag: (typed) => register.nameOf(typed),
      category: (typed) => categoryList.idOf(typed),
    },
    pastOf: git.pastOf,
    report,
  };
  return {
    context,
    declaredTags: new Map(register.names),
    finish: (threads) => ({
      ...indexPosts(threads, report),
      tags: register.build(context),
      help: buildHelp(parsed, context),
      users: directory.users,
      folders: parsed.folders,
      settings: { ...settings, categories: categoryList.all(settings) },
    }),
  };
}

function buildHelp({ help }: ParsedSite, context: ModelContext): Map<string, HelpPage> {
  const slugs = new Claims('name', context.report);
  return new Map(
    help
      .filter((page) => isPublished(page) && slugs.claim(page.name, () => whole(page.file)))
      .map((page) => {
        const { document } = buildDocument(page, context);
        const { section = 'help' } = page.matter.data;
        const language = statedLanguage(page, context.report);
        return [page.name, { ...document, slug: page.name, section, language }];
      }),
  );
}
