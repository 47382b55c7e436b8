import { filterValues, withFilter } from '../../../search/query/rewrite.ts';

type Field = HTMLInputElement | HTMLSelectElement;

/** Values are set apart by spaces or commas; one that holds a space is quoted. */
function valuesIn({ value }: Field): string[] {
  return Array.from(value.matchAll(/"([^"]+)"|[^\s,"]+/g), ([whole, quoted]) => quoted ?? whole);
}

/**
 * Makes the panel write into the query. It keeps no state of its own: the function returned
 * sets its fields from a query.
 */
export function connectFilters(
  root: HTMLElement,
  box: HTMLInputElement,
  onChange: (query: string) => void,
): (query: string) => void {
  const fields = [...root.querySelectorAll<Field>('[data-filter]')];
  const presets = [...root.querySelectorAll<HTMLButtonElement>('[data-preset]')];

  for (const field of fields) {
    field.addEventListener('change', () => {
      onChange(withFilter(box.value, field.dataset.filter ?? '', valuesIn(field)));
    });
  }
  for (const preset of presets) {
    preset.addEventListener('click', () => {
      const values = preset.ariaPressed === 'true' ? [] : [preset.value];
      onChange(withFilter(box.value, preset.dataset.preset ?? '', values));
    });
  }

  return (query) => {
    for (const field of fields) {
      const values = filterValues(query, field.dataset.filter ?? '');
      if (field instanceof HTMLSelectElement) {
        field.value = values[0]?.toLowerCase() ?? '';
        field.selectedIndex = Math.max(0, field.selectedIndex);
      } else {
        field.value = values.map((value) => (/\s/.test(value) ? `"${value}"` : value)).join(' ');
      }
    }
    for (const preset of presets) {
      const values = filterValues(query, preset.dataset.preset ?? '');
      preset.ariaPressed = String(values.includes(preset.value));
    }
  };
}
