import type { ImportReport } from '../../report.ts';
import { SourceFailure } from '../../source-failure.ts';
import { missingPosts } from '../api/topic.ts';
import { Categories, type Selection } from '../categories.ts';
import type { Forum } from '../forum.ts';
import type { StoredTopic } from '../stored.ts';
import { readFolder, readTopic, type SavedTopic } from './saved-folder.ts';

/** A folder of replies to `/t/<id>.json`, with `site.json` and `about.json` if those were saved. */
export async function openSavedForum(
  folder: string,
  origin: string | undefined,
  selection: Omit<Selection, 'hasKey'>,
  report: ImportReport,
): Promise<Forum> {
  const { topics, described, mentioned, about, unreadable } = await readFolder(folder, report);
  if (topics.size === 0) {
    throw new SourceFailure(
      `${folder} holds no topics. Name a folder of saved /t/<id>.json replies. Nothing is changed.`,
    );
  }
  const categories = new Categories({ ...selection, hasKey: false });
  const unnamed = Array.from(topics.values(), ({ category }) => ({ id: category }));
  categories.learn([...described, ...mentioned.values(), ...selection.described, ...unnamed]);
  categories.checkNames();
  const isTaken = (saved: SavedTopic): boolean =>
    saved.isListed && categories.isTaken(saved.category);

  let storedTopics: ReadonlyMap<number, StoredTopic> = new Map();

  return {
    origin,
    about,
    categories,
    list(stored, since) {
      storedTopics = stored;
      const taken = [...topics].filter(([, saved]) => isTaken(saved));
      // A folder may hold only what has changed, and a broken file may be any topic's.
      const isWhole = since === undefined && unreadable === 0;
      const gone = [...stored.keys()].filter((id) => {
        const saved = topics.get(id);
        return saved ? !isTaken(saved) : isWhole;
      });
      report.skipped.add('private, unlisted or unwanted topics', topics.size - taken.length);
      return Promise.resolve({
        topics: [...taken.map(([id, { stamp }]) => ({ id, stamp })), ...gone.map((id) => ({ id }))],
        categoryIds: taken.map(([, { category }]) => category),
        bookmark: {},
      });
    },
    topic({ id }) {
      const saved = topics.get(id);
      const topic = saved && isTaken(saved) ? readTopic(saved, report) : null;
      const { category, isPartial } = storedTopics.get(id) ?? {};
      if (topic && missingPosts(topic).length > 0 && category !== undefined && !isPartial) {
        const message = `Topic ${id} is saved in part, which would take its other posts down.`;
        return Promise.reject(new SourceFailure(message, 'thread'));
      }
      return Promise.resolve(topic);
    },
    close: () => Promise.resolve(),
  };
}
