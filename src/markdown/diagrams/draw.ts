import type { Element } from 'hast';
import type { RenderCache } from '../cache.ts';
import { restoreBrackets } from './flowchart-syntax.ts';
import { diagramKinds } from './kinds.ts';
import { safeSvg } from './safe-svg.ts';
import { DiagramError, readStatements } from './statements.ts';

// The time that a layout takes grows much faster than the number of arrows.
const mostStatements = 200;
const longestSource = 20_000;

const titleLine = /^title:?\s+"?(?=[\p{L}\p{N}])(.+?)"?$/u;
const descriptionLine = /^acc(?:Title|Descr)\s*:/;

export interface Diagram {
  readonly svg: Element;
  readonly title: string | null;
}

function tooLarge(): DiagramError {
  const limits = `${mostStatements} arrows and other statements, or ${longestSource} characters`;
  return new DiagramError(`It has over ${limits}. Split it.`);
}

/** The source in the form that the library reads right, and the title, which it does not draw. */
function prepare(source: string): { text: string; title: string | null } {
  if (source.length > longestSource) throw tooLarge();
  const { statements, title } = readStatements(source);
  const header = statements[0]?.text ?? '';
  const kind = diagramKinds.find((each) => each.header.test(header));
  if (!kind) {
    const names = diagramKinds.map(({ name }) => name).join(', ');
    throw new DiagramError(
      `Its kind, "${header.slice(0, 30)}", cannot be drawn. These can: ${names}.`,
    );
  }
  const ownTitle = statements.find(({ text }) => titleLine.test(text));
  const lines = kind.respell(
    statements.filter(
      (each) =>
        each !== ownTitle && !descriptionLine.test(each.text) && !kind.ignored?.test(each.text),
    ),
  );
  if (lines.length > mostStatements) throw tooLarge();
  // Mermaid writes `#quot;` and `#35;` for characters that would end a label.
  const text = lines
    .join('\n')
    .replace(
      /(?<!&)#(?:(quot|amp|lt|gt)|(\d+));/g,
      (_, name?: string, code?: string) => `&${name ?? `#${code ?? ''}`};`,
    );
  return { text, title: ownTitle?.text.replace(titleLine, '$1') ?? title };
}

/** Draws Mermaid's text without a browser. Throws `DiagramError`. */
export async function drawDiagram(
  source: string,
  id: string,
  cache: RenderCache,
): Promise<Diagram> {
  const { text, title } = prepare(source);
  const { renderMermaidSVG } = await import('beautiful-mermaid');
  const drawing = cache.remember(['diagram', text], () => {
    try {
      return restoreBrackets(renderMermaidSVG(text, { transparent: true, padding: 8 }));
    } catch {
      return '';
    }
  });
  const svg = drawing.includes('<text') ? safeSvg(drawing, id) : undefined;
  if (!svg) throw new DiagramError('It is empty, or cannot be laid out. Check its lines.');
  return { svg, title };
}
