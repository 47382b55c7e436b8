// At four bytes each, these leave room for a prefix and a number within a file system's limit.
const maxCharacters = 48;

/** The opening words of a title as a name that every file system takes. It may be empty. */
export function fileNameFor(title: string): string {
  const words =
    title
      .normalize('NFC')
      .toLowerCase()
      .replace(/['’]/g, '')
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const characters = Array.from(words.join('-'));
  const opening = characters.slice(0, maxCharacters).join('');
  const cutsWord = characters.length > maxCharacters && characters[maxCharacters] !== '-';
  return cutsWord ? opening.replace(/-[^-]*$/, '') : opening;
}
