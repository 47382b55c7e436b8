// All of search that a page loads before its box is used.

const input = document.querySelector<HTMLInputElement>('.search-box input');

addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.ctrlKey || event.metaKey || event.altKey) return;
  // The path's first entry sees into a widget's shadow tree.
  const [target] = event.composedPath();
  const typing = 'input, textarea, select, :read-write';
  if (target instanceof Element && target.matches(typing)) return;
  event.preventDefault();
  input?.focus();
  input?.select();
});

function load(): void {
  import('./suggestions.ts').then(
    ({ offerSuggestions }) => {
      if (input) offerSuggestions(input);
    },
    // The box is a plain form, and works without suggestions.
    () => undefined,
  );
}

if (input?.matches(':focus')) load();
else input?.addEventListener('focus', load, { once: true });

input?.addEventListener('keydown', ({ key }) => {
  if (key === 'Escape' && input.value === '') input.blur();
});

export {};
