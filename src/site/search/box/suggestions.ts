import { find } from '../elements.ts';
import { threadLinks, typingPause } from '../similar/thread-links.ts';
import { completionOptions } from './completions.ts';
import { Listbox, type Option } from './listbox.ts';

/** The word before the caret has a sign, a colon or a bracket, and so is no ordinary word. */
const syntaxBeforeCaret = /(?:(?:^|\s)[-+[]|:)\S*$/;

/** Offers completions under the box, and in the header the best threads too. */
export function offerSuggestions(input: HTMLInputElement): void {
  const { form } = input;
  if (!form) return;
  const { base = '/', threadWording } = form.dataset;
  const listbox = new Listbox(input, find(form, '.search-completions', HTMLElement), close);
  let threads: Option[] = [];
  let latest = 0;

  function close(): void {
    latest += 1;
    threads = [];
    listbox.show([]);
  }

  async function update(): Promise<void> {
    const request = ++latest;
    const isCurrent = (): boolean => request === latest && document.activeElement === input;
    if (input.value.trim() === '') threads = [];
    // Completions of an older text must not be taken into this one. Its threads stay, not to flicker.
    listbox.deactivate();
    listbox.show(threads);
    const completions = await completionOptions(input, base);
    if (!isCurrent()) return;
    const isCompleting =
      completions.length > 0 &&
      syntaxBeforeCaret.test(input.value.slice(0, input.selectionEnd ?? 0));
    if (isCompleting) threads = [];
    listbox.show([...completions, ...threads]);
    if (isCompleting || threadWording === undefined) return;

    await typingPause();
    if (!isCurrent()) return;
    const links = await threadLinks(base, threadWording, input.value, { typing: true });
    if (!isCurrent()) return;
    threads = links.map((element) => ({ element, keys: ['Enter'] }));
    listbox.show([...completions, ...threads]);
  }

  input.addEventListener('input', () => void update());
  input.addEventListener('keydown', ({ key }) => {
    if (key === 'ArrowDown' && input.ariaExpanded === 'false') void update();
  });
  input.addEventListener('blur', close);
  form.addEventListener('submit', close);
  // The reader may have typed while this script was on its way.
  void update();
}
