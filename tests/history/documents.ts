import fc from 'fast-check';

// A document is a list of blocks, each a template and the choices that fill it. An edit changes
// some choices, so that most pairs differ in a detail, as real revisions do.

type Pick = <Option>(...options: Option[]) => Option;

const words = 'kettle water boils green tea leaves pour slowly cup 水 pass pаss a\u200bb ab'.split(
  ' ',
);

function phrase(pick: Pick) {
  return [pick(...words), pick(' ', ' ', '\n', '\u00a0', ', ', ' , '), pick(...words)].join('');
}

function inline(pick: Pick) {
  const text = phrase(pick).replace('\n', ' ');
  const [target, title] = [pick('a', 'b'), pick('', ' "Why"', ' "How"')];
  const [mark, tag] = [
    pick('', '*', '**', '~~', '`'),
    pick('kbd', 'sub', 'sup', 'ins', 'small', 'b'),
  ];
  return pick(
    `${mark}${text}${mark}`,
    `${mark}${text}${mark}`,
    `\`rm ${pick('', '-r ', '--r ')}/${pick('', ' ', '  ')}srv\``,
    `[${text}](https://example.org/${target}${title})`,
    `![${text}](https://example.org/${target}.png${title})`,
    `![${text}](https://example.org/${target}.mp4)`,
    `<${tag}>${text}</${tag}>`,
    `<kbd>A${pick('', '</kbd><kbd>')}B</kbd>`,
    `<abbr title="${target}" lang="${pick('en', 'de')}">${text}</abbr>`,
    `$x^${pick('2', '{2}', '3')}$`,
    `${text}<br>`,
  );
}

function line(pick: Pick) {
  return `Then ${phrase(pick).replace('\n', ' ')} ${inline(pick)}${pick(' ', '')}${inline(pick)} now`;
}

function list(pick: Pick) {
  const [marker, gap] = [pick('-', '1.', '5.'), pick('\n', '\n', '\n\n')];
  const item = () => `${marker} ${pick('', '', '[ ] ', '[x] ')}${line(pick)}`;
  const nested = pick('', `\n    - ${line(pick)}`);
  return [item(), item() + nested, item()].slice(pick(0, 1), pick(3, 2)).join(gap);
}

function table(pick: Pick) {
  const grid = [0, 1, 2, 3].map((row) =>
    ['Plan', 'Mail', 'Chat', 'Phone'].map((name) =>
      row === 0 ? name : pick(`${name}${row}`, `${name}${row}`, 'yes', '**yes**', ''),
    ),
  );
  const rule = grid[0].map(() => pick('---', '---', ':-:', '--:'));
  const columns = pick([0, 1, 2], [0, 3, 1, 2], [0, 2, 1], [2, 0], [3, 2, 1, 0]);
  const rows = pick([1, 2], [1, 3, 2], [2, 1], [3, 2, 1], []).map((row) => grid[row]);
  return [grid[0], rule, ...rows]
    .map((row) => `|${columns.map((at) => row[at]).join('|')}|`)
    .join('\n');
}

function fence(pick: Pick) {
  const info =
    pick('', 'js', 'py', 'js live') +
    pick('', '', ' title="a.js"', ' title="b.js"', ' {1}', ' {2}');
  const lines = [0, 1, 2].map(() => pick('run(a);', '  run(a);', 'run(b); ', '', '\tstop()'));
  return ['```' + info, ...lines, '```'].join('\n');
}

const templates: ((pick: Pick) => string)[] = [
  (pick) => `${line(pick)}\n${phrase(pick)}`,
  (pick) => `${pick('', '# ', '## ', '### ', '> ', '- ')}${line(pick)}`,
  (pick) => `${pick('> ', '>! ', '> [!TIP]\n> ', '> [!CAUTION]\n> ')}${line(pick)}`,
  (pick) => `See[^${pick('a', 'b')}] this.\n\n[^a]: ${line(pick)}\n\n[^b]: ${line(pick)}`,
  (pick) =>
    `<details${pick('', ' open')}><summary>${pick(...words)}</summary>\n\n${line(pick)}\n\n</details>`,
  (pick) =>
    `<div align="${pick('center', 'right')}" dir="${pick('ltr', 'rtl')}">${phrase(pick)}</div>`,
  (pick) => `<a href="https://example.org/${pick('a', 'b')}"><p>${phrase(pick)}</p></a>`,
  (pick) => `<table><tr><td colspan="${pick(1, 2)}">${phrase(pick)}<td>${pick(...words)}</table>`,
  (pick) => `$$\n${pick('a', 'b')} + \\frac{1}{${pick(2, 3)}}\n$$`,
  (pick) => `\`\`\`mermaid\ngraph TD\nA ${pick('-->', '---')} ${pick('B', 'C')}\n\`\`\``,
  (pick) => `\`\`\`widget leap-year\nyear: ${pick(1900, 2000)}\n\`\`\``,
  () => '***',
  list,
  list,
  table,
  table,
  fence,
  fence,
];

interface Block {
  template: number;
  choices: number[];
}

function markdownOf(blocks: Block[]) {
  const written = blocks.map(({ template, choices }) => {
    let next = 0;
    return templates[template](
      (...options) => options[choices[next++ % choices.length] % options.length],
    );
  });
  return written.join('\n\n');
}

const index = fc.noBias(fc.nat(9999));
const block = fc.record({
  template: fc.noBias(fc.nat(templates.length - 1)),
  choices: fc.array(index, { minLength: 30, maxLength: 30 }),
});
const step = fc.record({
  kind: fc.constantFrom('choose', 'choose', 'choose', 'choose', 'add', 'remove', 'move'),
  at: index,
  to: index,
  block,
});

function applied(blocks: Block[], { kind, at, to, block: other }) {
  const place = at % blocks.length;
  if (kind === 'add') return blocks.toSpliced(place, 0, other);
  const rest = blocks.toSpliced(place, 1);
  if (kind === 'remove') return rest.length > 0 ? rest : blocks;
  if (kind === 'move') return rest.toSpliced(to % blocks.length, 0, blocks[place]);
  const choices = blocks[place].choices.map((choice, n) =>
    (n + to) % (2 + (to % 9)) === 0 ? other.choices[n] : choice,
  );
  return blocks.with(place, { ...blocks[place], choices });
}

/** The Markdown of a document before and after an edit. */
export const editedDocuments = fc
  .tuple(
    fc.array(block, { minLength: 1, maxLength: 4 }),
    fc.array(step, { minLength: 1, maxLength: 4 }),
  )
  .map(([blocks, steps]) => [blocks, steps.reduce(applied, blocks)].map(markdownOf));
