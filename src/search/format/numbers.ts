// Whole numbers as text, five bits to a character, the lowest first. A number's last character comes
// from a range of its own. Neither range holds a digit, a comma, or anything that JSON escapes.
const [moreFrom, lastFrom, base] = [58, 93, 32];

/** Takes the code of one ASCII character at a time. */
export interface CodeWriter {
  code(code: number): void;
}

export function writeNumber(out: CodeWriter, number: number): void {
  let rest = number;
  for (; rest >= base; rest >>>= 5) out.code(moreFrom + (rest % base));
  out.code(lastFrom + rest);
}

export function readNumbers(text: string): number[] {
  const numbers: number[] = [];
  let [number, scale] = [0, 1];
  for (let place = 0; place < text.length; place++) {
    const code = text.charCodeAt(place);
    if (code < lastFrom) {
      number += (code - moreFrom) * scale;
      scale *= base;
    } else {
      numbers.push(number + (code - lastFrom) * scale);
      number = 0;
      scale = 1;
    }
  }
  return numbers;
}

/** Writes rising numbers, each as the step from the one before. */
export function writeSteps(out: CodeWriter, rising: Iterable<number>): void {
  let last = 0;
  for (const number of rising) {
    writeNumber(out, number - last);
    last = number;
  }
}

export function readSteps(text: string): number[] {
  let last = 0;
  return readNumbers(text).map((step) => (last += step));
}
