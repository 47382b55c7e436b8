import { levels, type Presence } from '../likeness/presence.ts';
import type { CodeWriter } from './numbers.ts';

/**
 * The threads of one shard that hold a stem. Each is a letter for its presence, a capital if the
 * title holds it, after the number of threads to skip, if any: `c12Fa` lists threads 0, 13 and 14.
 */
export type ThreadList = string;

const [zero, nine, capitalA, smallA] = [48, 57, 65, 97];

export function writeListedThread(out: CodeWriter, skipped: number, presence: Presence): void {
  if (skipped > 0) writeDigits(out, skipped);
  out.code((presence > levels ? capitalA - levels : smallA) + presence - 1);
}

function writeDigits(out: CodeWriter, number: number): void {
  if (number >= 10) writeDigits(out, Math.floor(number / 10));
  out.code(zero + (number % 10));
}

export function readThreadList(
  list: ThreadList,
  visit: (thread: number, presence: Presence) => void,
): void {
  let [thread, skipped] = [0, 0];
  for (let place = 0; place < list.length; place++) {
    const code = list.charCodeAt(place);
    if (code <= nine) {
      skipped = skipped * 10 + code - zero;
      continue;
    }
    thread += skipped;
    skipped = 0;
    visit(thread++, 1 + (code < smallA ? code - capitalA + levels : code - smallA));
  }
}
