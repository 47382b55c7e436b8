import fc from 'fast-check';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { breachOfRule } from '../../bench/diffs/rule.ts';
import { renderedDiff } from '../../src/history/rendered/rendered-diff.ts';
import { createWidgetRenderer } from '../../src/widgets/index.ts';
import { post, rendererFor } from '../markdown/community.ts';
import { editedDocuments } from './documents.ts';
import { labels } from './markup.ts';

const wording = { language: 'en', words: {} };
const widgets = await createWidgetRenderer({ siteDir: import.meta.dirname, extra: {}, wording });
const subject = post('it');
const renderer = await rendererFor({
  posts: [subject],
  settings: { math: true },
  renderWidget: widgets.render,
});

function formatted(sources: string[]) {
  return Promise.all(
    sources.map(async (body, index) => {
      const revision = { number: index + 1, body, date: null };
      return (await renderer.revision(subject, revision)).html;
    }),
  );
}

async function marked(...sources: string[]) {
  const bodies = (await formatted(sources)).map(
    (html) => parseHTML(`<div>${html}</div>`).document.firstChild,
  );
  return renderedDiff(...bodies, labels);
}

/** Each label, remark and mark outside a remark, in order. */
async function marksOf(...sources: string[]) {
  const marks = (await marked(...sources))?.querySelectorAll(
    '.diff-was, .diff-remark, [data-move], del, ins',
  );
  const written = (node) => {
    const sign = { del: '-', ins: '+' }[node.localName];
    const inside = node.matches?.('.diff-remark')
      ? [...node.childNodes].map(written).join('')
      : node.textContent;
    return sign ? `[${sign}${inside}${node.dataset.characters ?? ''}]` : inside;
  };
  return [...(marks ?? [])]
    .filter(
      (mark) =>
        !mark.parentElement.closest('.diff-remark') &&
        !mark.querySelector('.formula, svg, fieldset'),
    )
    .map(written)
    .join(' ');
}

test('with the marks of one side taken out, the other side remains', async () => {
  await fc.assert(
    fc.asyncProperty(editedDocuments, async (sources) => {
      expect(breachOfRule(...(await formatted(sources)))).toBeNull();
    }),
    { seed: 17, numRuns: 200 },
  );
});

const fence = (info: string, text = 'a\nb') => `\`\`\`${info}\n${text}\n\`\`\``;
const [a, b] = ['https://example.org/a', 'https://example.org/b'];

test.each([
  ['`rm /srv`', '`rm / srv`', '[+ ]'],
  ['`git push force`', '`git push --force`', '[+--]'],
  ['`rm --force`', '`rm --quiet`', '[-force] [+quiet]'],
  ['One , two', 'One, two', '[- ]'],
  ['> [!TIP]\n> Unplug it.', '> [!CAUTION]\n> Unplug it.', 'was: Tip'],
  ['> Red', '>! Red', 'was: quote'],
  ['It is red', '>! It is blue', 'was: plain text [-red] [+blue]'],
  ['> It is red', 'It is red', 'was: quote'],
  ['Pay at paypal now', 'Pay at pаypal today', '[-paypal now] [+pаypal todayU+0430]'],
  ['1. Boil', '5. Boil', 'was: numbered from 1'],
  ['- Boil', '1. Boil', 'was: bullets'],
  ['- [ ] Boil', '- [x] Boil', 'was: not ticked'],
  ['## Tea', '### Tea', 'was: heading 2'],
  ['Do *not run* it', 'Do **not run** it', 'was: italic'],
  [fence('js'), fence('py'), 'was: js; now: py'],
  [fence('js title="a.js"'), fence('js title="b.js"'), '[-a] [+b]'],
  [fence('js {1}'), fence('js {2}'), 'was: highlighted was: plain'],
  ['|a|\n|-|\n|1|\n|2|', '|a|\n|-:|\n|1|\n|2|', 'was: plain'],
  [`Read [this](${a}).`, `Read [that](${b}).`, `[-this] [+that] link [-${a}][+${b}]`],
  [`Read [this](${a}).`, `Read [that](${a}).`, '[-this] [+that]'],
  [`[This](${a})`, `[That](${b})`, `[-This] [+That] link [-${a}][+${b}]`],
  [`[This](${a} "Old")`, `[This](${a} "New")`, 'was: title “Old”; now: title “New”'],
  [`![A red pot](${a})`, `![A blue pot](${a})`, '[-] [+] alt text: A [-red][+blue] pot'],
  ['So $x^2 + y$', 'So $x^3 + y$', 'TeX: x^[-2][+3] + y'],
  [
    fence('mermaid', 'graph TD\nA --> B'),
    fence('mermaid', 'graph TD\nA --> C'),
    'labels: A [-B][+C]',
  ],
  ['Go to paypal now', 'Go to pаypal now', '[-paypal] [+pаypalU+0430]'],
  ['Go to it', 'Go\u00a0to it', '[- ] [+\u00a0U+00A0]'],
  ['Go to it', 'Go to\u200b it', '[+\u200bU+200B]'],
  ['It is[^a].\n\n[^a]: Hot tea', 'It is[^b].\n\n[^b]: Cold tea', '[-Hot] [+Cold]'],
])('%j to %j is marked', async (before, after, expected) => {
  expect(await marksOf(before, after)).toBe(expected);
});

test('a widget’s changed option is named', async () => {
  const widget = (year: number) => fence('widget leap-year', `year: ${year}`);
  expect(await marksOf(widget(1900), widget(2000))).toMatch(
    /^options: .*year: \[-1900\]\[\+2000\]/,
  );
});

test.each([
  ['*One* __two__\nthree', '_One_ <b>two</b>  three'],
  ['* One\n* Two', '- One\n- Two'],
  [`[One](${a})`, `[One][1]\n\n[1]: ${a}`],
  ['    a', fence('', 'a')],
  ['Tea\n===', '# Tea'],
])('%j to %j is not marked', async (before, after) => {
  expect(await marked(before, after)).toBeNull();
});

const table = (...rows: string[]) =>
  [rows[0], rows[0].replace(/[^|]+/g, '-'), ...rows.slice(1)].map((row) => `|${row}|`).join('\n');

test.each([
  [
    'a new column',
    table('Plan|Mail|Chat', 'Team|yes|yes'),
    table('Plan|Phone|Mail|Chat', 'Team|yes|yes|yes'),
    ['Plan|+Phone|Mail|Chat', 'Team|+yes|yes|yes'],
  ],
  [
    'a new column and an edited cell',
    table('Size|Grams', 'S|10', 'M|20'),
    table('Size|Use|Grams', 'S|cup|10', 'M|pot|25'),
    ['Size|+Use|Grams', 'S|+cup|10', 'M|+pot|-20+25'],
  ],
  [
    'a renamed column beside a removed one, and a new row',
    table('Size|Use|Grams', 'S|cup|10', 'M|pot|20'),
    table('Size|Weight', 'XS|5', 'S|10', 'M|20'),
    ['Size|-Use|-Grams+Weight', '+XS||+5', 'S|-cup|10', 'M|-pot|20'],
  ],
  ['a moved column', table('A|B|C', '1|2|3'), table('B|C|A', '2|3|4'), ['↕A|B|C|↕A', '1|2|3|-1+4']],
  [
    'a moved row',
    table('A|B', 'S|1', 'M|2', 'L|3'),
    table('A|B', 'M|2', 'L|3', 'S|1'),
    ['A|B', '↕S|1', 'M|2', 'L|3', '↕S|1'],
  ],
])('a table is aligned around %s', async (_, before, after, expected) => {
  const diff = await marked(before, after);
  for (const label of diff.querySelectorAll('[data-move]')) label.replaceWith('↕');
  for (const mark of diff.querySelectorAll('del, ins')) {
    mark.prepend(mark.matches('del') ? '-' : '+');
  }
  const rows = [...diff.querySelectorAll('tr')];
  expect(rows.map((row) => [...row.children].map((cell) => cell.textContent).join('|'))).toEqual(
    expected,
  );
});
