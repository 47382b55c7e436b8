import { accessSync, chmodSync, constants, copyFileSync, statSync } from 'node:fs';
import { basename, delimiter, isAbsolute, join, resolve } from 'node:path';
import { path7za } from '7zip-bin';

/** 7-Zip's own build comes first. The other two may be p7zip, an older port. */
const names = ['7zz', '7z', '7za'].map((name) =>
  process.platform === 'win32' ? `${name}.exe` : name,
);

function isRunnable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function installed7zip(): string | undefined {
  // A relative entry would run whatever lies in the current folder, beside a download.
  const folders = (process.env.PATH ?? '').split(delimiter).filter(isAbsolute);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isRunnable);
}

/** npm unpacks 7-Zip without its execute bit, into a folder that may be read-only. */
export function packaged7zip(scratch: string): string {
  if (!isAbsolute(path7za) || isRunnable(path7za)) return path7za;
  const copy = resolve(scratch, basename(path7za));
  copyFileSync(path7za, copy);
  chmodSync(copy, 0o700);
  return copy;
}

/** The machine's 7-Zip gets its system's fixes, while that of `7zip-bin` is a third party's copy. */
export function runnable7zip(scratch: string): string {
  return installed7zip() ?? packaged7zip(scratch);
}
