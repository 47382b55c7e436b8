import { text } from 'node:stream/consumers';
import type { Checkout } from './checkout.ts';
import { git } from './process.ts';

const emailAddress = /<?([\p{L}\p{N}._%+-]{1,64})@(?!\dx\.)(?:[\p{L}\p{N}-]+\.)+\p{L}{2,}>?/gu;

/** People also put addresses in their subjects. */
export function withoutAddresses(subject: string): string {
  return subject.replace(emailAddress, '…');
}

/** A name less any address in it; of one that is only an address, the part before the `@`. */
export function nameOf(typed: string): string | null {
  const name =
    typed.replace(emailAddress, '').replace('()', '').trim() || typed.replace(emailAddress, '$1');
  return name.normalize('NFC') || null;
}

/** Turns the values of `Co-authored-by` lines, `Name <address>`, into names. */
export class CoAuthors {
  readonly #checkout: Checkout;
  readonly #names = new Map<string, string | null>();

  constructor(checkout: Checkout) {
    this.#checkout = checkout;
  }

  async namesOf(contacts: readonly string[]): Promise<string[]> {
    for (const contact of contacts) {
      if (this.#names.has(contact)) continue;
      const [, name = '', mailbox = ''] =
        /^([^<]*)<?([^@>]*)/.exec(await this.#mapped(contact)) ?? [];
      this.#names.set(contact, nameOf(name.trim() || mailbox.trim()));
    }
    return contacts.flatMap((contact) => this.#names.get(contact) ?? []);
  }

  /** Git applies `.mailmap` to authors by itself, but not to these lines. */
  async #mapped(contact: string): Promise<string> {
    const { folder, mailmap } = this.#checkout;
    if (mailmap === '' || !/^[^<>]*<[^<>]+>$/.test(contact)) return contact;
    return text(git(folder, ['check-mailmap', '--stdin'], `${contact}\n`));
  }
}
