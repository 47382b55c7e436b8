import type { Element } from 'hast';
import type { RenderCache } from '../cache.ts';
import type { Findings } from '../findings.ts';
import { element, lineOf, replace, text, textIn } from '../html/nodes.ts';
import { scopedId } from '../scope.ts';
import type { SayMarkdown } from '../words.ts';
import { drawDiagram } from './draw.ts';
import { DiagramError } from './statements.ts';

/** A diagram shrinks with its post down to this share of its size. From there on, it scrolls. */
const smallestScale = 0.7;

const mostDiagrams = 20;

interface DiagramContext {
  readonly scope: string;
  readonly findings: Findings;
  readonly say: SayMarkdown;
  readonly cache: RenderCache;
}

/** Whether the block has become its diagram. `number` counts the diagrams of a body from 1. */
export async function embedDiagram(
  pre: Element,
  number: number,
  { scope, findings, say, cache }: DiagramContext,
): Promise<boolean> {
  try {
    if (number > mostDiagrams) throw new DiagramError(`A post can have ${mostDiagrams}. Split it.`);
    const id = scopedId(`${scope}_d`, String(number));
    const { svg, title } = await drawDiagram(textIn(pre), id, cache);
    svg.properties.style = `min-width:${Math.round(Number(svg.properties.width) * smallestScale)}px`;
    const caption = title === null ? [] : [element('figcaption', {}, [text(title)])];
    const properties = {
      className: ['diagram'],
      ariaLabel: title ?? say('markdown.diagram'),
      tabIndex: 0,
    };
    replace(pre, element('figure', properties, [...caption, svg]));
    return true;
  } catch (error) {
    if (!(error instanceof DiagramError)) throw error;
    findings.warn(
      lineOf(pre) + error.line,
      `This mermaid diagram is shown as code. ${error.message}`,
    );
    return false;
  }
}
