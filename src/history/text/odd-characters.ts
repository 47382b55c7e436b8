import { isBlank } from './lines.ts';
import type { Span } from './spans.ts';

// What takes no room, or passes for a space.
const invisible = /[\p{Default_Ignorable_Code_Point}\p{Cc}\p{White_Space}\u2800]/gu;

// Joiners and variation selectors are left out: emoji and many scripts need them in every text.
const suspect = /[\u00ad\u200b\u202a-\u202e\u2060-\u2069\u3164\ufeff]|(?![\t\n\r])\p{Cc}/gu;

/** For each sign of ASCII, the Cyrillic, Greek and other signs that most fonts draw like it. */
const twins = `AАΑ BВΒ CСϹ EЕΕ HНΗ IІΙӀ JЈ KКΚ MМΜ NΝ OОΟ PРΡ SЅ TТΤ XХΧ YУΥҮ ZΖ aаɑα cсϲ dԁ eе gɡ hһ iіı
  jј lӏ oоοօ pрρ qԛ sѕ vν wԝ xх yу -‐‒–− /⁄∕ :꞉∶ '‘’ʼ′ "“”″ |ǀ∣ *∗ !ǃ`;

const asciiOf = new Map(
  twins.split(/\s+/).flatMap((group) => Array.from(group, (twin) => [twin, group.charAt(0)])),
);

const notAscii = /[^ -~\t\n]/;
const besideLatin = /(?<=[a-zA-Z])\p{L}|\p{L}(?=[a-zA-Z])/gu;

const mostNamed = 4;

function looksOf(text: string): string {
  return Array.from(text.replace(invisible, ''), (sign) => asciiOf.get(sign) ?? sign)
    .join('')
    .normalize('NFKD');
}

/** Letters of other scripts that pass for Latin ones within a Latin word. */
function foreignTwins(text: string): string[] {
  const letters = text.match(besideLatin) ?? [];
  return letters.filter((sign) => asciiOf.has(sign) && /[\p{sc=Cyrillic}\p{sc=Greek}]/u.test(sign));
}

function codeOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/**
 * Names the characters of a marked text that the eye would miss, as in `U+200B`: those that do not
 * show, and those that make it look like `counterpart`, the text on the other side. Mostly empty.
 */
export function oddCharacters(text: string, counterpart: string): string {
  if (!notAscii.test(text)) return '';
  const looks = looksOf(text);
  const other = new Set(counterpart);
  const odd =
    isBlank(looks) || looks === looksOf(counterpart)
      ? Array.from(text).filter((sign) => notAscii.test(sign) && !other.has(sign))
      : [...(text.match(suspect) ?? []), ...foreignTwins(text)];
  const codes = [...new Set(odd)].map(codeOf);
  return codes.slice(0, mostNamed).join(' ') + (codes.length > mostNamed ? ' …' : '');
}

/** The same for a span of a diff, whose counterpart is its neighbour of the other kind. */
export function oddCharactersAt(spans: readonly Span[], index: number): string {
  const { kind, text = '' } = spans[index] ?? {};
  const other = spans[kind === 'removed' ? index + 1 : index - 1];
  return oddCharacters(text, other && other.kind !== 'same' ? other.text : '');
}
