export interface Key {
  readonly name: string;
  readonly number: number;
  /** Where it is a stem. */
  readonly forms: string[];
}

/** Numbers forms and stems as they are met. */
export class Keys {
  readonly all: Key[] = [];
  readonly #byName = new Map<string, Key>();

  of(name: string): Key {
    let key = this.#byName.get(name);
    if (!key) {
      key = { name, number: this.all.length, forms: [] };
      this.#byName.set(name, key);
      this.all.push(key);
    }
    return key;
  }

  /** The key of a stem, which from now on has that form. */
  ofStem(stem: string, form: string): Key {
    const key = this.of(stem);
    if (!key.forms.includes(form)) key.forms.push(form);
    return key;
  }

  sorted(): Key[] {
    return this.all.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  }
}
