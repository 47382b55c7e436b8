/** The shares that were given do not make one build. */
export class ShareError extends Error {
  override readonly name = 'ShareError';
}

export function damagedShare(folder: string, cause: string): ShareError {
  return new ShareError(`The share in ${folder} is damaged: ${cause}. Build it again.`);
}
