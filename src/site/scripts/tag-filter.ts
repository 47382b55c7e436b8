import { formatNumber } from '../../model/numbers.ts';

const input = document.querySelector<HTMLInputElement>('.tag-filter input');
const count = document.querySelector('.tag-filter [role="status"] span');
const cards = [...document.querySelectorAll<HTMLElement>('.cards [data-names]')];

function withoutAccents(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

input?.addEventListener('input', () => {
  const wanted = withoutAccents(input.value.trim());
  for (const card of cards) {
    card.hidden = !withoutAccents(card.dataset.names ?? '').includes(wanted);
  }
  const shown = cards.filter(({ hidden }) => !hidden).length;
  count?.replaceChildren(formatNumber(shown, document.documentElement.lang));
});
