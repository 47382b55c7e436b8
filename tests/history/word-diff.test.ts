import { describe, expect, test } from 'vitest';
import { sourceDiff } from '../../src/history/source/source-diff.ts';
import { wordCounts } from '../../src/history/summary/word-counts.ts';
import { sketch, sourcesIn, viewsOf } from './markup.ts';

describe('prose', () => {
  test.each([
    [
      'a changed word is marked whole',
      'The kettle boils.',
      'The kettles boil.',
      'The [-kettle boils-]{+kettles boil+}.',
    ],
    ['a sign is marked without its word', 'Yes we do', 'Yes, we do', 'Yes{+,+} we do'],
    [
      'an apostrophe does not split a word',
      "It isn't so",
      "It wasn't so",
      "It [-isn't-]{+wasn't+} so",
    ],
    [
      'an added sentence starts and ends as one',
      'It ran. It stopped.',
      'It ran. It slowed. It stopped.',
      'It ran. {+It slowed. +}It stopped.',
    ],
    [
      'two small fixes stay apart',
      'teh red dgo barks',
      'the red dog barks',
      '[-teh-]{+the+} red [-dgo-]{+dog+} barks',
    ],
    [
      'a new link keeps its words',
      'See the manual now',
      'See [the manual](/help/) now',
      'See {+[+}the manual{+](/help/)+} now',
    ],
    [
      'only the changed part of an address is marked',
      'At https://example.org/2/intro',
      'At https://example.org/3/intro',
      'At https://example.org/[-2-]{+3+}/intro',
    ],
    [
      'a paragraph that is split keeps its words',
      'One is here. Two is there.',
      'One is here.\n\nTwo is there.',
      'One is here.[- -]{+\n\n+}Two is there.',
    ],
    ['Chinese is compared by character', '我喜欢喝茶。', '我喜欢喝水。', '我喜欢喝[-茶-]{+水+}。'],
    ['Japanese is compared by character', 'これは猫です', 'これは犬です', 'これは[-猫-]{+犬+}です'],
    ['a family emoji is not split', 'Hi 👨‍👩‍👧 all', 'Hi 👨‍👩‍👦 all', 'Hi [-👨‍👩‍👧-]{+👨‍👩‍👦+} all'],
    ['a skin tone stays on its hand', 'Good 👍🏻', 'Good 👍🏿', 'Good [-👍🏻-]{+👍🏿+}'],
    ['flags are not split', 'In 🇩🇪🇫🇷', 'In 🇩🇰🇫🇷', 'In [-🇩🇪-]{+🇩🇰+}🇫🇷'],
    [
      'an accent stays on its letter',
      'a cafe here',
      'a cafe\u0301 here',
      'a [-cafe-]{+cafe\u0301+} here',
    ],
  ])('%s', (_, before, after, expected) => {
    expect(sketch(before, after)).toBe(expected);
  });

  test('chance matches in a rewritten sentence merge into one change', () => {
    const opening = 'This first sentence stays just as it was written. ';
    expect(
      sketch(
        `${opening}Most people put the default in a wrapper of sorts.`,
        `${opening}You should build the list in each call of yours.`,
      ),
    ).toBe(
      `${opening}[-Most people put the default in a wrapper of sorts-]{+You should build the list in each call of yours+}.`,
    );
  });

  test('a paragraph replaced by another is an old line and a new one', () => {
    const [before, after] = [
      'Boil the water for three minutes.',
      'Nobody reads the manual at night.',
    ];
    expect(sketch(before, after)).toBe(`[-${before}-]\n{+${after}+}`);
  });

  test('wrapping lines anew marks no word', () => {
    const { rows } = sourceDiff('one two three\nfour five six', 'one two\nthree four\nfive six');
    expect(wordCounts(rows)).toEqual({ added: 0, removed: 0 });
  });

  test('words are counted without their signs', () => {
    const { rows } = sourceDiff('It is slow.', 'It is quick, small and neat!');
    expect(wordCounts(rows)).toEqual({ added: 4, removed: 1 });
  });
});

describe('code', () => {
  const fenced = (code: string) => `\`\`\`js\n${code}\n\`\`\``;

  test.each([
    [
      'an operator is one token',
      'if (a == b) go();',
      'if (a === b) go();',
      'if (a [-==-]{+===+} b) go();',
    ],
    [
      'a name is one token',
      'let max_size = 1;',
      'let max_count = 1;',
      'let [-max_size-]{+max_count+} = 1;',
    ],
    [
      'a kept token between changes stays kept',
      'f(a + b, x, c + d)',
      'f(p * q, x, r * s)',
      'f([-a + b-]{+p * q+}, x, [-c + d-]{+r * s+})',
    ],
    ['indentation counts', 'if (a)\nrun();', 'if (a)\n  run();', 'if (a)\n{+  +}run();'],
    ['a tab is not spaces', '\trun();', '    run();', '[-\t-]{+    +}run();'],
    [
      'a new line takes its own indentation',
      '  a(1);\n  c(1);',
      '  a(2);\n  b();\n  c(2);',
      '  a([-1-]{+2+});\n{+  b();+}\n  c([-1-]{+2+});',
    ],
  ])('%s', (_, before, after, expected) => {
    expect(sketch(fenced(before), fenced(after))).toBe(fenced(expected));
  });

  test('indented code is code too', () => {
    expect(sketch('Run:\n\n    a <= b', 'Run:\n\n    a >= b')).toBe('Run:\n\n    a [-<=-]{+>=+} b');
  });
});

describe('blank space', () => {
  test.each([
    ['spaces', 'end\nnext', 'end  \nnext', '<ins><span class="blank-space">  </span></ins>'],
    ['a tab', 'a\tb', 'a b', '<del><span class="blank-tab">\t</span></del>'],
    [
      'a no-break space',
      '5 kg',
      '5\u00a0kg',
      '<ins data-characters="U+00A0"><span class="blank-other">\u00a0</span></ins>',
    ],
    ['an empty line', 'a\n\nb', 'a\n\n\nb', '<ins><span class="blank-break">\n</span></ins>'],
  ])('a change of only %s is made visible', (_, before, after, expected) => {
    for (const html of viewsOf(before, after)) expect(html).toContain(expected);
  });

  test('a change of only line ends is no change', () => {
    expect(sketch('a\r\nb\rc', 'a\nb\nc')).toBe('a\nb\nc');
  });
});

describe('a rewrap', () => {
  const marksIn = (html: string) => html.match(/<(?:del|ins)>.*?<\/(?:del|ins)>/gs) ?? [];

  test.each([
    ['a quote', '> Boil it for\n> about ten minutes.', '> Boil it\n> for about five\n> minutes.'],
    ['an item', '- Boil it for\n  about ten minutes.', '- Boil it\n  for about\n  five minutes.'],
    [
      'an item in a quote',
      '> - Boil it for ten\n>   minutes.',
      '> - Boil it\n>   for five minutes.',
    ],
  ])('of %s leaves only the changed word marked, and both sources exact', (_, before, after) => {
    for (const html of viewsOf(before, after)) {
      expect(marksIn(html)).toEqual(['<del>ten</del>', '<ins>five</ins>']);
      expect(sourcesIn(html)).toEqual([before, after]);
    }
  });

  test.each([
    ['is all that changed', 'Boil it\nwell', 'Boil\nit well'],
    ['starts a quote', 'A b c. One', 'A b\n> c. Two'],
    ['starts a list', 'A b - c. One', 'A b\n- c. Two'],
    ['ends a heading', '# A b c. One', '# A b\nc. Two'],
  ])('is marked where it %s', (_, before, after) => {
    for (const html of viewsOf(before, after)) expect(marksIn(html).join()).toContain('\n');
  });
});
