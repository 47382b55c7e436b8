import type { WholeThread } from '../../model/summary.ts';
import type { Thread } from '../../model/thread.ts';
import type { Store } from '../cache/store.ts';
import { unpacker } from '../cache/unpacker.ts';
import type { Content } from './read-content.ts';
import { storedThreads } from './source-reader.ts';

export function wholeThreadsIn(store: Store, { stored }: Content): WholeThread {
  const table = store.table(storedThreads);
  const open = unpacker<Thread>((hash) => table.require(hash));
  return (id) => {
    const hash = stored.get(id)?.hash;
    return hash === undefined ? undefined : open(hash);
  };
}
