export interface Key {
  readonly name: string;
  readonly number: number;
  /** Where it is a stem. */
  forms: readonly string[];
}

const none: readonly string[] = [];

/** Keeps a stem's forms sorted. False if it had that form already. */
export function addForm(stem: Key, form: string): boolean {
  const { forms } = stem;
  if (forms.includes(form)) return false;
  stem.forms =
    forms === none
      ? [form]
      : forms.toSpliced(forms.findLastIndex((other) => other < form) + 1, 0, form);
  return true;
}

/** Numbers forms and stems as they are met. */
export class Keys {
  readonly all: Key[] = [];
  readonly #byName = new Map<string, Key>();

  of(name: string): Key {
    let key = this.#byName.get(name);
    if (!key) {
      key = { name, number: this.all.length, forms: none };
      this.#byName.set(name, key);
      this.all.push(key);
    }
    return key;
  }

  sorted(): Key[] {
    return this.all.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  }
}
