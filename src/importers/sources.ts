import type { ImportSource } from './source.ts';

/**
 * To add a source, give it a row here and a folder whose `index.ts` is an `Importer`. It turns each
 * thread into an `Entry` for `ContentWriter`, which keeps the owner's edits safe. For a source on the
 * network, `sync/fetch-threads.ts` adds progress, resuming and the handling of failures.
 */
export const sources: readonly ImportSource[] = [
  {
    name: 'stackexchange',
    description: 'import a Stack Exchange data dump, with its history',
    argument: ['<dump>', 'a .7z as published, or a folder of its XML files'],
    options: ['origin'],
    examples: [
      'beer.stackexchange.com.7z beer --origin https://beer.stackexchange.com',
      'unpacked-dump my-archive',
    ],
    load: () => import('./stackexchange/index.ts'),
  },
  {
    name: 'discourse',
    description: 'import a Discourse forum, with its history',
    argument: ['<forum>', "the forum's address, or a folder of saved /t/<id>.json replies"],
    options: ['originWithPath', 'category', 'network'],
    examples: [
      'https://forum.example.org site',
      'saved-topics site --origin https://forum.example.org',
    ],
    load: () => import('./discourse/index.ts'),
  },
  {
    name: 'github',
    description: "import a repository's GitHub Discussions, with the token in GITHUB_TOKEN",
    argument: ['<repository>', 'owner/name, or the address of its page'],
    options: ['category', 'api', 'pace'],
    examples: ['owner/repo site', 'owner/repo site --category q-a --category ideas'],
    load: () => import('./github/index.ts'),
  },
];
