import morphdom from 'morphdom';
import type { Wording } from '../model/words.ts';
import { attempt, isBadInput } from './bad-input.ts';
import { contextOf } from './context.ts';
import { errorText } from './error-text.ts';
import { type Content, serialise } from './html.ts';
import { type Change, type WidgetContext, tagOf, type Values, type Widget } from './widget.ts';

/** Takes over the markup that the build wrote, and keeps it in step with the reader's changes. */
class WidgetElement extends HTMLElement {
  readonly #widget: Widget;
  readonly #context: WidgetContext;
  #state: Values;

  constructor(widget: Widget, wording: Wording) {
    super();
    this.#widget = widget;
    this.#context = contextOf(wording, { id: this.id, live: true });
    this.#state = JSON.parse(this.dataset.state ?? '{}') as Values;
    this.addEventListener('input', this.#onInput);
    this.addEventListener('click', this.#onClick);
    this.addEventListener('keydown', this.#onKey);
  }

  connectedCallback(): void {
    this.#show(this.#state);
    this.querySelector('fieldset')?.removeAttribute('disabled');
  }

  readonly #onInput = ({ target }: Event): void => {
    const field = target as HTMLInputElement;
    const value = field.type === 'checkbox' && !field.checked ? '' : field.value;
    if (field.name) this.#change({ name: field.name, value });
  };

  readonly #onClick = ({ target }: Event): void => {
    const button = (target as Element).closest<HTMLButtonElement>('button[name]');
    if (button) this.#change({ name: button.name, value: button.value });
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const forBrowser = event.altKey || event.ctrlKey || event.metaKey;
    if (forBrowser || event.target !== this.#current) return;
    const next = attempt(() => this.#widget.press?.(this.#state, event, this.#context));
    if (!next) return;
    event.preventDefault();
    this.#show(next);
  };

  get #current(): HTMLElement | null {
    return this.querySelector('[data-current]');
  }

  #change(change: Change): void {
    const stored = { ...this.#state, [change.name]: change.value };
    this.#show(attempt(() => this.#widget.update?.(this.#state, change, this.#context) ?? stored));
  }

  /** Shows a state, or why a step was refused: then the state stays as it was. */
  #show(next: Values | RangeError): void {
    const refusal = next instanceof RangeError ? next : null;
    if (!(next instanceof RangeError)) this.#state = next;
    const [widget, state, context] = [this.#widget, this.#state, this.#context];
    const view = attempt(() => ({
      summary: widget.summary(state, context),
      details: widget.details?.(state, context),
    }));
    const hadFocus = this.querySelector('.widget-details :focus') !== null;

    this.#fill('controls', widget.controls(state, context));
    // Details that no longer hold are hidden but keep their room: the page is still under typing.
    this.toggleAttribute('data-stale', view instanceof RangeError);
    if (view instanceof RangeError) {
      this.#report(view);
      return;
    }
    this.#fill('details', view.details);
    if (hadFocus) this.#current?.focus();
    if (refusal) this.#report(refusal);
    else this.#fill('summary', view.summary);
    this.toggleAttribute('data-refused', refusal !== null);
  }

  #report(error: RangeError): void {
    this.#fill('summary', errorText(error, this.#context));
    if (!isBadInput(error)) return;
    const field = this.querySelector(`:is(input, select)[name="${CSS.escape(error.field)}"]`);
    field?.setAttribute('aria-invalid', 'true');
    field?.setAttribute('aria-describedby', `${this.id}-summary`);
  }

  /** Changes only what differs, so that focus and the caret stay where they are. */
  #fill(name: 'controls' | 'summary' | 'details', content: Content): void {
    const part = this.querySelector(`.widget-${name}`);
    if (!part) return;
    const next = document.createElement(part.localName);
    next.innerHTML = serialise(content);
    morphdom(part, next, { childrenOnly: true });
  }
}

/** Brings every widget of this name on the page to life. */
export function defineWidgetElement(name: string, widget: Widget, wording: Wording): void {
  customElements.define(
    tagOf(name),
    class extends WidgetElement {
      constructor() {
        super(widget, wording);
      }
    },
  );
}
