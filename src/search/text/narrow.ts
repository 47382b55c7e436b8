/** Unicode keeps the digits of each script in a run of ten, from zero. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero -= 1;
  return String((code - zero) % 10);
}

export function withAsciiDigits(text: string): string {
  return text.replace(/(?!\d)\p{Nd}/gu, asciiDigit);
}

const fullWidthDistance = 0xfee0;
const arabicDecimalPoint = '\u066b';
const wide = /[\uff01-\uff5e\u066b]|(?=[\u0080-\uffff])\p{Nd}/gu;

/** A text with ASCII for full-width characters and for any digits. Everything keeps its place. */
export function narrowed(text: string): string {
  if (!/[\u0660-\uffff]/.test(text)) return text;
  return text.replace(wide, (character) => {
    if (character === arabicDecimalPoint) return '.';
    if (character < '\uff01') return asciiDigit(character);
    return String.fromCharCode(character.charCodeAt(0) - fullWidthDistance);
  });
}
