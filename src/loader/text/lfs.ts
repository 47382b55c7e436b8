const pointer = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:.*\r?\n)*?oid sha256:/;

/** Git LFS keeps every pointer below this size. */
export const mostPointerBytes = 1024;

/** The cause and the way out, worded to follow the file's name. */
export const lfsRefusal =
  'is a Git LFS pointer, not the file itself. Run "git lfs pull" (in GitHub Actions, set lfs: true).';

/** Whether this is what a clone made without Git LFS has in place of a large file. */
export function isLfsPointer(bytes: Uint8Array): boolean {
  return bytes.length < mostPointerBytes && pointer.test(new TextDecoder().decode(bytes));
}
