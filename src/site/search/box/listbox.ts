export interface Option {
  readonly element: HTMLElement;
  /** The keys that take it, once the arrow keys have led to it. A click always does. */
  readonly keys: readonly string[];
}

/** A list of options under a text field, in which the focus stays. */
export class Listbox {
  readonly #input: HTMLInputElement;
  readonly #list: HTMLElement;
  #options: readonly Option[] = [];
  #active: Option | undefined;

  constructor(input: HTMLInputElement, list: HTMLElement, onDismiss: () => void) {
    [this.#input, this.#list] = [input, list];
    input.addEventListener('keydown', (event) => {
      if (this.#options.length === 0 || event.isComposing) return;
      if (event.key === 'ArrowDown') this.#step(1);
      else if (event.key === 'ArrowUp') this.#step(-1);
      else if (event.key === 'Escape') onDismiss();
      else if (this.#active?.keys.includes(event.key)) this.#active.element.click();
      else return;
      event.preventDefault();
    });
    list.addEventListener('mousedown', (event) => {
      event.preventDefault();
    });
  }

  /** The active option stays so if it is among the new ones. */
  show(options: readonly Option[]): void {
    this.#options = options;
    for (const [place, { element }] of options.entries()) {
      Object.assign(element, { id: `${this.#list.id}-${place}`, role: 'option', tabIndex: -1 });
    }
    this.#list.replaceChildren(...options.map(({ element }) => element));
    this.#list.hidden = options.length === 0;
    if (this.#input.ariaExpanded !== null) this.#input.ariaExpanded = String(options.length > 0);
    this.#activate(options.find((option) => option === this.#active));
  }

  /** Enter then submits what was typed. */
  deactivate(): void {
    this.#activate(undefined);
  }

  #step(by: 1 | -1): void {
    const place = this.#active ? this.#options.indexOf(this.#active) + by : Math.min(by, 0);
    this.#activate(this.#options.at(place % this.#options.length));
  }

  #activate(active: Option | undefined): void {
    this.#active = active;
    for (const option of this.#options) option.element.ariaSelected = String(option === active);
    if (active) this.#input.setAttribute('aria-activedescendant', active.element.id);
    else this.#input.removeAttribute('aria-activedescendant');
    active?.element.scrollIntoView({ block: 'nearest' });
  }
}
