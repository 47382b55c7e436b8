/** These are parts of a character class, for patterns with the `u` flag. */
export const chineseOrJapanese = String.raw`\u2e80-\u312f\u3190-\u31ff\u3400-\u9fff\uf900-\ufaff\ufe30-\ufe4f\uff01-\uff9f\u{20000}-\u{3ffff}`;
export const korean = String.raw`\u1100-\u11ff\u3130-\u318f\uac00-\ud7ff`;

const anyCjk = /[\u1100-\u11ff\u2e80-\ud7ff\ud840-\ud8bf\uf900-\ufaff\uff01-\uff9f]/;

/** Quick, so that text without any costs nothing more. */
export function hasCjk(text: string): boolean {
  return anyCjk.test(text);
}
