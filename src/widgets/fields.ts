import { html, type Html } from './html.ts';

interface Field {
  readonly name: string;
  readonly label: string;
  readonly value: string;
  /** The width, in characters. It is fixed, so that no value moves the layout. */
  readonly size?: number;
}

export interface Choice {
  readonly value: string;
  readonly label: string;
}

function labelled({ label, size = 8 }: Field, control: Html): Html {
  return html`<label style="--size: ${size}"><span>${label}</span> ${control}</label>`;
}

export function inputField(field: Field & { readonly type?: string; readonly dir?: 'auto' }): Html {
  const { name, value, dir, type = 'text' } = field;
  return labelled(
    field,
    html`<input
      name="${name}"
      type="${type}"
      value="${value}"
      ${dir && html`dir="${dir}"`}
      autocomplete="off"
    />`,
  );
}

export function selectField(
  field: Field & { readonly choices: readonly (Choice | string)[] },
): Html {
  const options = field.choices.map((choice) => {
    const { value, label } = typeof choice === 'string' ? { value: choice, label: choice } : choice;
    return html`<option value="${value}" ${value === field.value && 'selected'}>${label}</option>`;
  });
  return labelled(
    field,
    html`<select name="${field.name}" autocomplete="off">
      ${options}
    </select>`,
  );
}

/** A button whose click is a change. With a `symbol`, the label is for screen readers. */
export function actionButton(button: Omit<Field, 'size'> & { readonly symbol?: string }): Html {
  const { name, value, label, symbol } = button;
  const naming = symbol !== undefined && html`aria-label="${label}" title="${label}"`;
  return html`<button type="button" name="${name}" value="${value}" ${naming}>
    ${symbol ?? label}
  </button>`;
}
