import { mask } from '../../masks.ts';
import { isDropped } from '../dropped-tags.ts';

const code = /(?<![\\`])(?<ticks>`+)(?!`)[^]{1,5000}?(?<!`)\k<ticks>(?!`)/;
const escape = /\\[\\`*_{}[\]()>#+\-.!/]/;

const differences = new RegExp(
  [
    code,
    escape,
    /(?<backslash>\\)/,
    /(?<tag><[a-zA-Z/?][^<>`]*>)/,
    /\](?: | ?\n *)(?=\[(?<label>[^[\]]{1,999})\])/,
    /(?<image>!\[[^[\]]{0,999}\]) (?=\()/,
    /\]\( *(?<spacedUrl>https?:[^\s()<>"']+(?: +[^\s()<>"']+)+) *\)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

type Groups = Partial<Record<'backslash' | 'tag' | 'label' | 'image' | 'spacedUrl', string>>;

/** Respells the inline Markdown that CommonMark would read otherwise than the old rules did. */
export function asCommonMark(text: string, isDefined: (label: string) => boolean): string {
  return text.replace(differences, (match, ...rest) => {
    const { backslash, tag, label, image, spacedUrl } = rest.at(-1) as Groups;
    // Only the characters of `escape` could be escaped; before any other, a backslash showed.
    if (backslash) return mask(backslash, /\\/);
    if (tag) return isDropped(tag) ? '' : tag;
    // A space could stand between the halves of a reference link, or of an image.
    if (label) return isDefined(label) ? ']' : match;
    return image ?? (spacedUrl ? `](<${spacedUrl}>)` : match);
  });
}
