import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { yamlText } from '../authoring/file-text.ts';
import { lookAtFolder, type FolderFindings } from '../authoring/from-folder/look-at-folder.ts';
import { realPath } from '../loader/folder/real-path.ts';
import { SiteFolder } from '../loader/folder/site-folder.ts';
import { Loader } from '../loader/index.ts';
import { statedSettings } from '../loader/stated-settings.ts';
import { groupWarnings } from '../model/grouped-warnings.ts';
import { UsageError } from '../model/usage-error.ts';
import { counted, note, printProblems } from './terminal/messages.ts';

/** A folder as the user named it, from the working folder or else from the site's. */
function fromSite(folder: string, site: string): string {
  const found = existsSync(folder) ? resolve(folder) : resolve(site, folder);
  return relative(realPath(resolve(site)), realPath(found)).replaceAll(sep, '/') || '.';
}

async function sayWhatWasFound(
  site: string,
  { settings, madeFor, files }: FolderFindings,
): Promise<void> {
  const { community, problems } = await new Loader(site).load();
  const notes = [...community.posts.values()].filter((post) => post.note);
  const [{ path, keys = {} }] = settings.folders;
  const tags = counted(new Set(notes.flatMap((post) => post.tags)).size, 'tag');
  const revisions = notes.reduce((sum, post) => sum + post.revisions.length, 0);
  const found = `${counted(notes.length, 'note')}, ${tags} and ${counted(revisions, 'revision')}`;
  printProblems(groupWarnings(problems, community));
  note(
    `Found ${found} in ${path === '.' ? "the site's folder" : path}${madeFor ? `, laid out as ${madeFor}` : ''}.`,
  );
  if (files > notes.length) {
    note(`Left out ${counted(files - notes.length, 'file')}: drafts, indexes or unreadable ones.`);
  }
  if (community.posts.size > notes.length) {
    note("content/ is read as Responsa's own layout. If it is another tool's, add it to folders.");
  }
  for (const [theirs, ours] of Object.entries(keys)) note(`"${theirs}" is read as "${ours}".`);
}

/** Writes the `site.yaml` that publishes a folder in place. One that exists is the owner's. */
export async function initFrom(
  site: string,
  folder: string,
  title: string | undefined,
): Promise<void> {
  const findings = lookAtFolder(site, fromSite(folder, site));
  const { settings } = findings;
  const file = join(site, 'content', 'site.yaml');
  const taken = [file, file.replace(/yaml$/, 'yml')].find((each) => existsSync(each));
  if (taken) {
    const { folders = [] } = statedSettings(new SiteFolder(site)).data;
    if (
      folders.some(({ path }) => resolve(site, path) === resolve(site, settings.folders[0].path))
    ) {
      note(`${taken} has this folder already, and is left as it is.`);
      return;
    }
    const lines = yamlText({ folders: settings.folders }).trimEnd();
    throw new UsageError(
      `${taken} exists, and is left as it is. It needs these lines:\n\n${lines}`,
    );
  }
  mkdirSync(dirname(file), { recursive: true });
  const name = title ?? settings.title ?? basename(resolve(site));
  writeFileSync(file, yamlText({ ...settings, title: name }), { flag: 'wx' });
  console.log(file);
  await sayWhatWasFound(site, findings);
}
