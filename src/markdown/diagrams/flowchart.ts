import { type Chain, drawnLabel, readChain } from './flowchart-syntax.ts';
import type { Statement } from './statements.ts';

const untilSemicolon =
  /(?:"[^"]*"|\[[^"\]]*\]|\([^")]*\)|\{[^"}]*\}|#(?:quot|amp|lt|gt|\d\d);|[^;])+/g;
const keptAsWritten = /^(?:end$|(?:direction|classDef|linkStyle)\s)/;

/** A name as the library can read it: in ASCII, without hyphens, and no keyword. */
function idOf(name: string): string {
  return `n_${name.replace(/[^a-z\d]/gi, (unit) => `_${unit.charCodeAt(0).toString(16)}_`)}`;
}

function respelledDirective(text: string): string | null {
  if (keptAsWritten.test(text)) return text;
  const [, keyword, names = '', rest] =
    /^(style|class)\s+(?![-=&<])((?:[^\s,]+,\s*)*\S+)\s+(\w.*)/.exec(text) ?? [];
  if (keyword) return `${keyword} ${names.split(/,\s*/).map(idOf).join()} ${rest ?? ''}`;
  const [, name, label = name] = /^subgraph\s+(.+?)(?:\s*\[(.+)\])?$/.exec(text) ?? [];
  return name && label ? `subgraph ${idOf(name)} [${drawnLabel(label)}]` : null;
}

/** One line for each arrow, in which each node has the label that it was last given anywhere. */
function edgeLines({ groups, arrows }: Chain, shapes: ReadonlyMap<string, string>): string[] {
  const written = groups.map((nodes) =>
    nodes.map(
      ({ name, styleClass }) =>
        `${idOf(name)}${shapes.get(name) ?? `[${drawnLabel(name)}]`}${styleClass}`,
    ),
  );
  if (arrows.length === 0) return written.flat();
  return arrows.flatMap((arrow, index) =>
    (written[index] ?? []).flatMap((from) =>
      (written[index + 1] ?? []).map((to) => `${from} ${arrow} ${to}`),
    ),
  );
}

/**
 * A flowchart in the narrow form that the library reads right. Left to itself, it takes `A-->B`
 * for one node, and skips without a word whatever follows a semicolon.
 */
export function respellFlowchart(statements: readonly Statement[]): string[] {
  const [header, ...rest] = statements.flatMap(({ text, line }) =>
    (text.match(untilSemicolon) ?? []).map((part) => ({ text: part.trim(), line })),
  );
  const parts = rest
    .filter(({ text }) => text !== '' && !text.startsWith('%%'))
    .map((statement) => respelledDirective(statement.text) ?? readChain(statement));
  const nodes = parts.flatMap((part) => (typeof part === 'string' ? [] : part.groups.flat()));
  const shapes = new Map(
    nodes.filter(({ shape }) => shape).map(({ name, shape }) => [name, shape]),
  );
  return [
    `graph ${/\b(?:TB|BT|LR|RL)\b/i.exec(header?.text ?? '')?.[0] ?? 'TD'}`,
    ...parts.flatMap((part) => (typeof part === 'string' ? part : edgeLines(part, shapes))),
  ];
}
