import { createHash, type Hash } from 'node:crypto';
import { realpathSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { SiteFolder, type Entry, type Listings } from './folder/site-folder.ts';
import { findCheckout } from './git/checkout.ts';
import { hasFolders } from './notes/has-folders.ts';
import { Report } from './report.ts';

/** Changes whenever what the loader gives could, and takes no post's content to work out. */
export async function contentFingerprint(siteDir: string, listings?: Listings): Promise<string> {
  const disk = new SiteFolder(siteDir, listings);
  const report = new Report();
  const checkout = findCheckout(disk.root);
  const hash = createHash('sha256');
  const linkedFolders = new Set<string>();

  function visit(entry: Entry): void {
    const path = `${disk.root}${sep}${entry.path}`;
    hash.update(`${entry.path}\0${entry.isFolder ? '' : stamp(path)}\0`);
    if (!entry.isFolder) return;
    if (entry.isLink) {
      // Links may form a loop.
      const target = realpathSync(path);
      hash.update(target);
      if (linkedFolders.has(target)) return;
      linkedFolders.add(target);
    }
    disk.list(entry, report).forEach(visit);
  }

  const content = disk.content(report);
  if (content) visit(content);
  if (hasFolders(disk)) await addNotes(disk, hash, report);
  return hash.update(JSON.stringify([report.problems, await checkout])).digest('hex');
}

async function addNotes(disk: SiteFolder, hash: Hash, report: Report): Promise<void> {
  const { SiteNotes } = await import('./notes/site-notes.ts');
  const { statedSettings } = await import('./stated-settings.ts');
  const { listed, repository, settings } = new SiteNotes(statedSettings(disk), disk, report);
  hash.update(settings);
  for (const [{ path: folder }, { markdown, sections, attachments }] of listed) {
    hash.update(JSON.stringify(await findCheckout(disk.root, repository.fromSite(folder))));
    for (const path of [...markdown, ...sections, ...attachments]) {
      hash.update(`${path}\0${stamp(`${repository.top}${sep}${path}`)}\0`);
    }
  }
}

/** The change time is there because a tool can set the other one back. */
function stamp(path: string): string {
  try {
    const { size, mtimeMs, ctimeMs, ino } = statSync(path);
    return `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
  } catch {
    return 'unreadable';
  }
}
