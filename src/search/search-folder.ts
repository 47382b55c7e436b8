import { SearchEngine } from './engine.ts';
import { folderSource } from './reading/folder-source.ts';
import { SiteIndex } from './reading/site-index.ts';

export { IndexUnavailable } from './reading/source.ts';

export async function openFolder(folder: string): Promise<SearchEngine> {
  return new SearchEngine(await SiteIndex.open(folderSource(folder)));
}
