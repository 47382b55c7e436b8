import { type Statement, unreadable } from './statements.ts';

export interface FlowNode {
  readonly name: string;
  /** Its label within the brackets that give its shape, or empty. */
  readonly shape: string;
  /** `:::name`, or empty. */
  readonly styleClass: string;
}

/** `A & B --> C --> D` has three groups of nodes, and two arrows. */
export interface Chain {
  readonly groups: readonly FlowNode[][];
  readonly arrows: readonly string[];
}

/** Mermaid's shapes, longest first, each with the nearest that can be drawn if it cannot be itself. */
const shapes = ['((( )))', '([ ])', '(( ))', '[[ ]]', '[( )]', '[/ \\]', '[\\ /]', '{{ }}']
  .concat('[/ /] [ ]', '[\\ \\] [ ]', '> ]', '[ ]', '( )', '{ }')
  .map((brackets) => {
    const [open = '', close = '', drawnOpen = open, drawnClose = close] = brackets.split(' ');
    const literal = (text: string): string => text.replace(/./g, '\\$&');
    const pattern = new RegExp(`^${literal(open)}(\\s*"[^"]*"\\s*|[^"\\]]+?)${literal(close)}`);
    return { pattern, drawnOpen, drawnClose };
  });

const nodeName = /^[\p{L}\p{M}\p{N}_]+(?:[-./][\p{L}\p{M}\p{N}_]+)*/u;
const plainArrow = /^<?(?:-{2,}>|-{3,}|={2,}>|={3,}|-\.+->?)/;
const arrowAroundText = /^(<?(?:--|==|-\.))(?![ox]\s)\s*(.+?)\s*(-{2,}>|-{3,}|={2,}>|={3,}|\.+->?)/;

/** The library ends a label at the first bracket, even in quotes, so it gets look-alikes. */
const brackets = '()[]{}|';
const standIns = '❨❩⁅⁆❴❵❘';

export function drawnLabel(written: string): string {
  const label = written.trim().replace(/^"`?(.*?)`?"$/, '$1');
  return `"${label.replace(/[()[\]{}|]/g, (bracket) => standIns.charAt(brackets.indexOf(bracket)))}"`;
}

export function restoreBrackets(drawing: string): string {
  return drawing.replace(/[❨❩⁅⁆❴❵❘]/g, (standIn) => brackets.charAt(standIns.indexOf(standIn)));
}

function drawnArrow(written: string, label: string | undefined): string {
  const stroke = written.includes('.') ? '-.-' : written.includes('=') ? '==' : '--';
  const line = written.endsWith('>') ? `${stroke}>` : stroke.padEnd(3, stroke);
  return `${written.startsWith('<') ? '<' : ''}${line}${label ? `|${drawnLabel(label)}|` : ''}`;
}

/** Reads a statement of nodes and arrows to its end, or throws. */
export function readChain(statement: Statement): Chain {
  let rest = statement.text;
  function take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(rest);
    if (match) rest = rest.slice(match[0].length).trimStart();
    return match;
  }

  function takeNode(): FlowNode {
    const [name] = take(nodeName) ?? [];
    if (name === undefined) throw unreadable(statement);
    const found = shapes.find(({ pattern }) => pattern.test(rest));
    const label = found && drawnLabel(take(found.pattern)?.[1] ?? '');
    const shape = found ? `${found.drawnOpen}${label ?? ''}${found.drawnClose}` : '';
    return { name, shape, styleClass: take(/^:::\w+(?:-\w+)*/)?.[0] ?? '' };
  }

  function takeGroup(): FlowNode[] {
    const nodes = [takeNode()];
    while (take(/^&/)) nodes.push(takeNode());
    return nodes;
  }

  function takeArrow(): string {
    const [plain] = take(plainArrow) ?? [];
    if (plain) return drawnArrow(plain, take(/^\|("[^"]*"|[^|]*)\|/)?.[1]);
    const [, start, label, end = ''] = take(arrowAroundText) ?? [];
    if (start === undefined) throw unreadable(statement);
    return drawnArrow(start + end, label);
  }

  const groups = [takeGroup()];
  const arrows: string[] = [];
  while (rest !== '') {
    arrows.push(takeArrow());
    groups.push(takeGroup());
  }
  return { groups, arrows };
}
