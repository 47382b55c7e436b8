import { posix } from 'node:path';
import { noteEnding, subjectOf } from '../../model/note.ts';
import type { CommunitySummary, PostSummary } from '../../model/summary.ts';

function fold(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

/** Wikis take a space, a hyphen and an underscore in a name for the same. */
function foldLoosely(name: string): string {
  return fold(name).replace(/[\s_-]+/g, ' ');
}

function sharedFolders(a: string, b: string): number {
  const [left, right] = [a.split('/').slice(0, -1), b.split('/').slice(0, -1)];
  const differing = left.findIndex((name, index) => name !== right[index]);
  return differing === -1 ? left.length : differing;
}

/** Things by path, in any case, and by the last names of their paths. */
class PathIndex<Item> {
  readonly #byPath = new Map<string, Item>();
  readonly #byName = new Map<string, (readonly [path: string, item: Item])[]>();

  add(path: string, item: Item): void {
    for (const key of [path, fold(path)]) if (!this.#byPath.has(key)) this.#byPath.set(key, item);
    const name = foldLoosely(posix.basename(path));
    const namesakes = this.#byName.get(name) ?? [];
    namesakes.push([path, item]);
    this.#byName.set(name, namesakes);
  }

  at(path: string): Item | undefined {
    return this.#byPath.get(path) ?? this.#byPath.get(fold(path));
  }

  /** Of several whose paths end so, the nearest to `from`, and then the least deep. */
  endingWith(ending: string, from: string): Item | undefined {
    const wanted = `/${foldLoosely(ending)}`;
    const depth = (path: string): number => path.split('/').length;
    return (this.#byName.get(posix.basename(wanted)) ?? [])
      .filter(([path]) => `/${foldLoosely(path)}`.endsWith(wanted))
      .sort(
        ([a], [b]) => sharedFolders(b, from) - sharedFolders(a, from) || depth(a) - depth(b),
      )[0]?.[1];
  }
}

/** Finds the published notes of a site, and the files that they may show. */
export class NoteIndex {
  /** By file, with or without its ending, and by the folder that an index stands for. */
  readonly notes = new PathIndex<PostSummary>();
  readonly attachments = new PathIndex<string>();
  readonly #byName = new Map<string, PostSummary>();
  readonly #byOldPath = new Map<string, PostSummary>();
  readonly #tagsByFolder = new Map<string, string>();

  constructor({ posts, folders }: CommunitySummary) {
    const notes: PostSummary[] = [];
    for (const post of posts.values()) if (post.note) notes.push(post);
    for (const post of notes) {
      this.notes.add(post.file, post);
      const topic = post.note?.topic;
      if (topic) this.#tagsByFolder.set(topic.folder, topic.tag);
      this.notes.add(post.file.replace(noteEnding, ''), post);
    }
    for (const post of notes) {
      const subject = subjectOf(post.file) || '.';
      if (subject !== post.file.replace(noteEnding, '')) this.notes.add(subject, post);
    }
    // Later entries win: an alias over a title, and a title over an id.
    for (const post of notes) this.#byName.set(foldLoosely(post.id), post);
    for (const post of notes) this.#byName.set(foldLoosely(post.title), post);
    for (const post of notes) {
      for (const alias of post.note?.aliases ?? []) this.#byName.set(foldLoosely(alias), post);
      for (const path of post.note?.oldPaths ?? []) this.#byOldPath.set(oldKey(path), post);
    }
    for (const path of folders.flatMap(({ attachments }) => attachments)) {
      this.attachments.add(path, path);
    }
  }

  tagOfFolder(path: string): string | undefined {
    return this.#tagsByFolder.get(path);
  }

  /** By an alias, its title or its id. */
  called(name: string): PostSummary | undefined {
    return this.#byName.get(foldLoosely(name));
  }

  formerlyAt(path: string): PostSummary | undefined {
    return this.#byOldPath.get(oldKey(path));
  }
}

function oldKey(path: string): string {
  return fold(path).replace(/^\/+|(?:\/index)?\.html$|\/+$/g, '');
}
