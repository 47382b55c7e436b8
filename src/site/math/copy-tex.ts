// A copied formula becomes its TeX between dollars, which can be pasted into an answer.

function formulaAround(node: Node): Element | null {
  return (node instanceof Element ? node : node.parentElement)?.closest('.formula') ?? null;
}

function sourceOf(formula: Element): string {
  const dollars = formula.classList.contains('is-displayed') ? '$$' : '$';
  return dollars + (formula.querySelector('annotation')?.textContent ?? '') + dollars;
}

/** The selection, widened to take in whole formulas. */
function selectedContent(selection: Selection): DocumentFragment {
  const range = selection.getRangeAt(0).cloneRange();
  const [first, last] = [formulaAround(range.startContainer), formulaAround(range.endContainer)];
  if (first) range.setStartBefore(first);
  if (last) range.setEndAfter(last);
  return range.cloneContents();
}

document.addEventListener('copy', (event) => {
  const selection = getSelection();
  if (!selection || selection.isCollapsed || !event.clipboardData) return;
  const copy = document.createElement('div');
  copy.append(selectedContent(selection));
  const formulas = copy.querySelectorAll('.formula');
  if (formulas.length === 0) return;
  for (const formula of formulas) formula.replaceWith(sourceOf(formula));

  // Only an element that is laid out knows where its lines break, and what is hidden.
  document.body.append(copy);
  event.clipboardData.setData('text/plain', copy.innerText);
  copy.remove();
  event.clipboardData.setData('text/html', copy.innerHTML);
  event.preventDefault();
});
