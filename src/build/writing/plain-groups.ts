// The groups of files that are published as they are.
import { hash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import type { FileContent } from '../../model/file.ts';
import type { Bundle } from '../bundle/bundle.ts';
import { markerName } from '../output/marker.ts';
import type { PublicFiles } from '../output/public-files.ts';
import type { PlannedGroup } from './planned-group.ts';

export function oneFile(
  path: string,
  key: string,
  content: () => FileContent | Promise<FileContent>,
): PlannedGroup {
  return {
    name: path,
    key,
    material: async () => ({ kind: 'files', files: [[path, await content()]] }),
  };
}

export function* publicGroups({ files }: PublicFiles): Generator<PlannedGroup> {
  for (const [path, file] of files) {
    const { size, mtimeMs, ctimeMs, ino } = statSync(file);
    if (path !== markerName) {
      yield oneFile(path, [size, mtimeMs, ctimeMs, ino].join(), () => readFileSync(file));
    }
  }
  // Without it, GitHub Pages leaves out `_astro/`.
  yield oneFile('.nojekyll', '', () => '');
}

export function* assetGroups({ assets }: Bundle): Generator<PlannedGroup> {
  for (const [path, bytes] of assets) {
    yield oneFile(path, hash('sha1', bytes, 'base64'), () => bytes);
  }
}
