import { respellFlowchart } from './flowchart.ts';
import { type Statement, unreadable } from './statements.ts';

export interface DiagramKind {
  readonly name: string;
  readonly header: RegExp;
  /** Lines that only adorn a diagram, which is drawn without them. */
  readonly ignored?: RegExp;
  /** The lines to give to the library. Throws at one that it would skip or misread. */
  readonly respell: (statements: readonly Statement[]) => string[];
}

interface Syntax {
  /** Other ways of writing a line, with the way that the library knows. */
  readonly spellings: readonly (readonly [RegExp, string])[];
  readonly lines: readonly RegExp[];
  /** A line after which any other is right, up to a closing brace. */
  readonly opensMembers?: RegExp;
}

function lineByLine({ spellings, lines, opensMembers }: Syntax): DiagramKind['respell'] {
  return (statements) => {
    let inMembers = false;
    return statements.map((statement, index) => {
      const text = spellings.reduce(
        (respelled, [from, to]) => respelled.replace(from, to),
        statement.text.replace(/(?<![&#]\w+);$/, ''),
      );
      if (index > 0 && !inMembers && !lines.some((line) => line.test(text))) {
        throw unreadable(statement);
      }
      inMembers = inMembers ? text !== '}' : (opensMembers?.test(text) ?? false);
      return text;
    });
  };
}

// The library counts from tick to tick, and would never arrive with numbers of any size.
const number = String.raw`\s*-?\d{1,9}(?:\.\d{1,6})?\s*`;

export const diagramKinds: readonly DiagramKind[] = [
  {
    name: 'flowchart',
    header: /^(?:graph|flowchart)\b/,
    ignored: /^click\s+\w/,
    respell: respellFlowchart,
  },
  {
    name: 'sequenceDiagram',
    header: /^sequenceDiagram;?$/,
    ignored: /^(?:autonumber\b|(?:activate|deactivate|destroy|box|links?)\s)/,
    respell: lineByLine({
      spellings: [
        [/^create\s+(?=participant|actor)/, ''],
        [/^option\s/, 'else '],
        [/^rect\s.*/, 'rect'],
        [/:$/, ': \u200b'],
      ],
      lines: [
        /^(?:participant|actor)\s+[^\s@]+(?:\s+as\s.+)?$/,
        /^note\s+(?:left of|right of|over)\s[^:]+:./i,
        /^(?:loop|alt|opt|par|critical|break|rect|else|and|end)(?:\s|$)/,
        /^(?!loop|alt|opt|par|critical|break|rect|else|and)[^\s<:]+\s*--?(?:>>?|[)x])\s*[^\s:]+\s*:./,
      ],
    }),
  },
  {
    name: 'stateDiagram',
    header: /^stateDiagram(?:-v2)?;?$/,
    ignored: /^(?:classDef|class|style)\s+\w|^hide empty/,
    respell: lineByLine({
      spellings: [
        [/:::\w+/g, ''],
        [/^state\s+(\S+)\s+<<(?:choice|fork|join)>>$/, '$1'],
        [/^[\w\p{L}]+$/u, 'state "$&" as $&'],
      ],
      lines: [
        /^(?:direction\s|linkStyle\s|\}$)/,
        /^state\s+(?:"[^"]+"\s+as\s+[\w\p{L}]+\s*\{?|[\w\p{L}]+\s*\{)$/u,
        /^(?:\[\*\]|[\w\p{L}-]+)\s*(?:-->\s*(?:\[\*\]|[\w\p{L}-]+)(?:\s*:.+)?|:.+)$/u,
      ],
    }),
  },
  {
    name: 'classDiagram',
    header: /^classDiagram(?:-v2)?;?$/,
    ignored: /^(?:direction|classDef|cssClass|style|click|link|callback)\s+[\w"]/,
    respell: lineByLine({
      spellings: [
        [/^classDiagram-v2/, 'classDiagram'],
        [/:::\w+/g, ''],
        [/^(<<\w+>>)\s+(\S+)$/, 'class $2 { $1 }'],
        [/^(\w+)((?:<\|?|\*)?(?:--|\.\.)(?:\|?>|\*)?)(?=\w)/, '$1 $2 '],
      ],
      lines: [
        /^(?:(?:class|namespace)\s+[^\s[]+\s*(?:\{|\{\s*<<\w+>>\s*\})?|\})$/,
        /^[^\s:]+\s*:(?!.*--)./,
        /^\S+\s+(?:"[^"]*"\s+)?(?:(?:<\|?|[*o])?--|--(?:\|?>|[*o])|<\|?\.\.|\.\.\|?>)\s+(?:"[^"]*"\s+)?[^\s:]+(?:\s*:.+)?$/,
      ],
      opensMembers: /^class\s.*\{$/,
    }),
  },
  {
    name: 'erDiagram',
    header: /^erDiagram;?$/,
    ignored: /^(?:direction|classDef|class|style)\s+\w/,
    respell: lineByLine({
      spellings: [[/\}o(?=--|\.\.)/, 'o{']],
      lines: [/^[^\s[]+\s*\{$/, /^\S+\s+[|o}{]{2}(?:--|\.\.)[|o}{]{2}\s+\S+\s*:./],
      opensMembers: /\{$/,
    }),
  },
  {
    name: 'xychart',
    header: /^xychart(?:-beta)?\b/,
    respell: lineByLine({
      spellings: [[/^([xy]-axis)\s+(\p{L}\S*)/u, '$1 "$2"']],
      lines: [
        /^x-axis\s+(?:"[^"]*"\s*)?\[.+\]$|^y-axis\s+"[^"]+"$/,
        new RegExp(String.raw`^[xy]-axis\s+(?:"[^"]*"\s)?${number}-->${number}$`),
        new RegExp(String.raw`^(?:bar|line)\s+\[${number}(?:,${number})*\]$`),
      ],
    }),
  },
];
