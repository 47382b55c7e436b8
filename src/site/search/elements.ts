/** Makes an element. Strings become text, never markup. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Readonly<Record<string, string | undefined>>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name);
  for (const [attribute, value] of Object.entries(attributes)) {
    if (value !== undefined) made.setAttribute(attribute, value);
  }
  made.append(...children);
  return made;
}

/** An element that the components always render. */
export function find<Found extends Element>(
  parent: ParentNode,
  selector: string,
  type: new () => Found,
): Found {
  const found = parent.querySelector(selector);
  if (found instanceof type) return found;
  throw new Error(`The search markup lacks ${selector}.`);
}
