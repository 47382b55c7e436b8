import type { Lookup } from '../../../search/qualifiers/qualifier.ts';
import { complete } from '../../../search/query/complete.ts';
import { withIndex } from '../connection.ts';
import { element } from '../elements.ts';
import type { Option } from './listbox.ts';

/** Ways to finish the qualifier, tag or user that is being typed. */
export async function completionOptions(input: HTMLInputElement, base: string): Promise<Option[]> {
  const lookup: Lookup = { table: (name) => withIndex(base, (index) => index.table(name)) };
  const found = await complete(input.value, input.selectionEnd ?? 0, lookup).catch(() => []);
  return found.map(({ text, label, start, end }) => {
    const item = element(
      'div',
      {},
      element('bdi', {}, text),
      element('span', { class: 'muted' }, label),
    );
    item.addEventListener('click', () => {
      input.setRangeText(text, start, end, 'end');
      input.dispatchEvent(new Event('input', { bubbles: true }));
    });
    return { element: item, keys: ['Enter', 'Tab'] };
  });
}
