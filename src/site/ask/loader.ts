// All of Ask that a list loads before its button is pressed.

const button = document.querySelector<HTMLAnchorElement>('.ask .primary');

button?.addEventListener('click', (event) => {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  import('./dialog.ts').then(
    ({ openDialog }) => {
      openDialog();
    },
    () => {
      location.assign(button.href);
    },
  );
});

export {};
