import { pack, type Packing, packQuickly } from '../cache/packed.ts';
import type { PackedParts, PartName, ThreadParts } from './rendered-thread.ts';

export interface VersionedParts {
  readonly parts: PackedParts;
  readonly versions: Readonly<Record<PartName, string>>;
}

type Packings = { readonly [Name in PartName]: Packing<ThreadParts[Name]> };

function versioned({ pages, others, card, edits }: Packings): VersionedParts {
  return {
    parts: { pages: pages.packed, others: others.packed, card: card.packed, edits: edits.packed },
    versions: { pages: pages.hash, others: others.hash, card: card.hash, edits: edits.hash },
  };
}

export function packParts({ pages, others, card, edits }: ThreadParts): VersionedParts {
  return versioned({
    pages: packQuickly(pages),
    others: packQuickly(others),
    card: pack(card),
    edits: pack(edits),
  });
}

const nothing = { packed: new Uint8Array(), hash: '' };

/** For a thread of which nobody will ask for a part. */
export const noParts = versioned({
  pages: nothing,
  others: nothing,
  card: nothing,
  edits: nothing,
});
