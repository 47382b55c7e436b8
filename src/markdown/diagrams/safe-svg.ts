import type { Element } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { sanitize, type Schema } from 'hast-util-sanitize';
import { classesOf, elementsIn } from '../html/nodes.ts';

const geometry = `x y x1 y1 x2 y2 cx cy r rx ry dy d points width height viewBox transform orient
  markerWidth markerHeight refX refY textAnchor textDecoration fontSize fontWeight fontStyle opacity
  strokeWidth strokeDashArray strokeLineCap strokeLineJoin`.split(/\s+/);

// Authors choose colours, and where a colour may stand, so may a URL.
const colour = /^(?:#[\da-f]+|[a-z]+|(?:rgb|hsl)a?\([\d\s.,%/]+\)|var\(--(?:bg|_[a-z-]+)\))$/i;
const marker = /^url\(#[\w-]+\)$/;

/** Shapes and text only. The library's stylesheet, which loads fonts, gives way to `diagram.css`. */
const allowlist: Schema = {
  tagNames: 'svg defs marker g rect circle ellipse line polyline polygon path text tspan'.split(
    ' ',
  ),
  attributes: {
    '*': [
      ...geometry,
      ['fill', colour],
      ['stroke', colour],
      ['markerStart', marker],
      ['markerEnd', marker],
      ['className', 'node', 'mono', /^xychart-[\w-]+$/],
    ],
    marker: ['id'],
  },
  strip: ['style', 'script', 'title'],
  clobber: [],
};

function isAuthorsColour(fill: unknown): fill is string {
  return typeof fill === 'string' && !/^(?:var\(|none$|transparent$)/.test(fill);
}

/** An author's fill is the same in both themes, so the text on it cannot follow the theme. */
function keepLabelReadable(node: Element): void {
  const parts = elementsIn(node);
  const fill = parts[0]?.properties.fill;
  for (const { tagName, properties } of parts) {
    if (tagName !== 'text') continue;
    if (!isAuthorsColour(fill)) properties.fill = 'var(--_text)';
    else if (!isAuthorsColour(properties.fill)) {
      properties.fill = `lch(from ${fill} calc((50 - l) * infinity) 0 0)`;
    }
  }
}

/** The library's drawing with nothing that could run, load or restyle the page. Its ids start with `id`. */
export function safeSvg(drawing: string, id: string): Element | undefined {
  const rounded = drawing.replace(/<[^<>]*>/g, (tag) => tag.replace(/(\.\d\d)\d+/g, '$1'));
  const tree = sanitize(
    fromHtml(rounded.replace(/>\s*\n\s*</g, '><'), { fragment: true }),
    allowlist,
  );
  const elements = tree.type === 'root' ? elementsIn(tree) : [];
  for (const node of elements) {
    const { properties } = node;
    if (properties.id) properties.id = `${id}-${properties.id}`;
    for (const end of ['markerStart', 'markerEnd'] as const) {
      properties[end] &&= properties[end].replace('#', `#${id}-`);
    }
    if (classesOf(node).includes('node')) keepLabelReadable(node);
    if (classesOf(node).every((name) => name === 'node')) delete properties.className;
  }
  return elements[0];
}
