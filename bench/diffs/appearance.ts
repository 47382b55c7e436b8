// What a reader can see, copy or follow in a formatted body. It shares no code with the diff.

/** An element around a unit. `isMarked` says that a diff labels it as changed. */
export interface Frame {
  readonly opening: string;
  readonly isMarked: boolean;
}

/** A character, an image or the like, or the start of a block. */
export interface Unit {
  readonly content: string;
  readonly block: Frame | null;
  readonly format: Frame;
  readonly link: string;
}

const blocks = `blockquote, caption, dd, details, div, dl, dt, figcaption, figure, h1, h2, h3, h4, h5,
  h6, li, ol, p, pre, responsa-live-code, section, summary, table, tbody, td, tfoot, th, thead, tr, ul`;
const wholes = 'audio, br, hr, img, video, .formula, .diagram, .missing-image, [data-widget]';
const unseen =
  /^(?:id|for|rel|role|tabindex|href|data-change|data-side|data-characters|data-inferred|aria-(?!label$).*)$/;
const sameLook: Record<string, string> = { strong: 'b', em: 'i', del: 's', strike: 's', ins: 'u' };

function unscoped(text: string): string {
  return text.replace(/#.*?--(?:\d+-)?/, '#').replace(/(fn|fnref)-.*/, '$1');
}

function openingOf(element: Element): string {
  const classes = [...element.classList].filter((name) => !/^(?:diff-|hl-|shiki$)/.test(name));
  const attributes = [...element.attributes]
    .filter(({ name }) => name !== 'class' && !unseen.test(name))
    // A link without text is labelled with its own target.
    .filter(({ name }) => name !== 'aria-label' || element.localName !== 'a')
    .filter(({ name }) => name !== 'open' || !element.matches('details'))
    .map(({ name, value }) => `${name}=${name.startsWith('marker') ? unscoped(value) : value}`);
  return [sameLook[element.localName] ?? element.localName, ...classes, ...attributes.sort()].join(
    ' ',
  );
}

function wholeOf(element: Element): string {
  if (element.hasAttribute('data-widget')) return openingOf(element);
  return [element, ...element.querySelectorAll('*')].map(openingOf).join() + element.textContent;
}

/** A list's spacing and a frame's language show on the whole, though its parts carry them. */
function blockOpening(block: Element): string {
  const language = block.matches('.code-block, responsa-live-code')
    ? block.querySelector('code:not([data-inferred])')?.className
    : '';
  return `${openingOf(block)} ${language ?? ''}`;
}

/** Markdown's tables align by column, so the label in a column's first cell covers all below. */
function isMarked(block: Element): boolean {
  if (block.hasAttribute('data-change')) return true;
  const place = [...(block.parentElement?.children ?? [])].indexOf(block);
  const rows = block.matches('td') ? (block.closest('table')?.querySelectorAll('tr') ?? []) : [];
  return [...rows].some(({ children }) => children[place]?.hasAttribute('data-change'));
}

export function unitsOf(body: Element): Unit[] {
  const units: Unit[] = [];
  let space: Unit | null = null;
  let atLineStart = true;
  function add(unit: Unit, breaksLine = false): void {
    if (space && !breaksLine && !atLineStart) units.push(space);
    units.push(unit);
    [space, atLineStart] = [null, breaksLine];
  }

  function visit(node: Node, wrappers: readonly Element[]): void {
    const isText = node.nodeType === node.TEXT_NODE;
    const looks = wrappers
      .map(openingOf)
      .filter((look) => !/^(?:a|span|code language-.*)$/.test(look));
    const link = wrappers.findLast((wrapper) => wrapper.hasAttribute('href'));
    const inCode = node.parentElement?.closest('pre, .plain-source');
    const unit = (content: string): Unit => ({
      content,
      block: null,
      format: {
        opening: looks
          .filter(
            (look) => !(inCode && look === 'code') && (content.trim() || !/^[bi]$/.test(look)),
          )
          .sort()
          .join(),
        isMarked: wrappers.some((wrapper) => wrapper.hasAttribute('data-change')),
      },
      link: unscoped(link?.getAttribute('href') ?? ''),
    });
    if (isText) {
      const isExact = node.parentElement?.closest('code') ?? inCode;
      for (const character of node.textContent ?? '') {
        if (isExact) add(unit(inCode ? character : character.replace('\n', ' ')));
        else if (/[ \t\n]/.test(character)) space ??= unit(' ');
        else add(unit(character));
      }
      return;
    }
    if (node.nodeType !== node.ELEMENT_NODE) return;
    const element = node as Element;
    if (element.matches('.task input, .spoiler > summary, .copy-code, .heading-anchor')) return;
    if (element.matches(wholes)) {
      add(unit(wholeOf(element)), element.matches('br, hr, .is-displayed, figure, [data-widget]'));
    } else if (element.matches(blocks) || element.querySelector(blocks)) {
      const block = { opening: blockOpening(element), isMarked: isMarked(element) };
      const href = element.getAttribute('href') ?? '';
      // Whether an item's text is a paragraph shows as the spacing of its list.
      if (!element.matches('.diff-run, li > p:first-of-type')) {
        add({ ...unit(''), block: { ...block, opening: block.opening + href } }, true);
      }
      [space, atLineStart] = [null, true];
      for (const child of element.childNodes) visit(child, []);
      [space, atLineStart] = [null, true];
    } else for (const child of element.childNodes) visit(child, [...wrappers, element]);
  }
  for (const child of body.childNodes) visit(child, []);
  return units;
}
