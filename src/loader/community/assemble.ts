import type { Community, HelpPage } from '../../model/community.ts';
import type { ParsedSite } from '../documents/document-reader.ts';
import { isPublished } from '../documents/parsed-file.ts';
import type { GitFacts } from '../git/facts.ts';
import { withDistinctIds } from '../notes/ids.ts';
import { whole, type Report } from '../report.ts';
import { CategoryList } from './category-list.ts';
import { Claims } from './claims.ts';
import type { ModelContext } from './context.ts';
import { buildDocument } from './document.ts';
import { statedLanguage } from './language.ts';
import { indexPosts } from './post-index.ts';
import { buildSettings } from './settings.ts';
import { TagRegister } from './tag-register.ts';
import type { ThreadCache } from './thread-cache.ts';
import { UserDirectory } from './user-directory.ts';

/** Joins files that were read one by one into a community. */
export function assemble(
  sources: ParsedSite,
  git: GitFacts,
  cache: ThreadCache,
  report: Report,
): Community {
  const settings = buildSettings(sources.site, git, report);
  const { categories, license, dialect, answerOrder, reactions, closeReasons } = settings;
  const directory = new UserDirectory(sources.users, report);
  const register = new TagRegister(sources.tags.filter(isPublished), report);
  const categoryList = new CategoryList(categories, sources.folders.length > 0);
  const context: ModelContext = {
    rules: { categories, license, dialect, answerOrder, reactions, closeReasons },
    names: {
      user: (typed) => directory.idOf(typed),
      committer: (name) => directory.idOfCommitter(name),
      tag: (typed) => register.nameOf(typed),
      category: (typed) => categoryList.idOf(typed),
    },
    pastOf: git.pastOf,
    report,
  };

  const built = cache.build(withDistinctIds(sources.threads, context), context);
  const { threads, posts } = indexPosts(built, report);
  return {
    threads,
    posts,
    tags: register.build(context),
    help: buildHelp(sources, context),
    users: directory.users,
    folders: sources.folders,
    settings: { ...settings, categories: categoryList.all(settings) },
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
