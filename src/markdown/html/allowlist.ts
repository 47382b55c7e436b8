import type { Schema } from 'hast-util-sanitize';

const words = (list: string): string[] => list.split(/\s+/);

/** What may stand within a line of text, and so in a comment. */
export const phrasingTags = words(`a abbr b bdi bdo br cite code del dfn em i ins kbd mark q rp rt
  ruby s samp small span strike strong sub sup tt u var wbr`);

const blockTags = words(`blockquote caption dd details div dl dt figcaption figure h1 h2 h3 h4 h5 h6
  hr img li ol p pre section summary table tbody td tfoot th thead tr ul`);

const playerTags = words('video audio source');

const number = /^\d{1,5}$/;
const length = /^\s*\d{1,5}(?:\.\d+)?\s*(?:px|%)?\s*$/i;
const alignment = ['align', 'left', 'center', 'right'] as const;
const cell: NonNullable<Schema['attributes']>[string] = [
  [...alignment],
  ['colSpan', number],
  ['rowSpan', number],
];

/**
 * All the HTML that a post may hold. Each class here is styled within posts only. Later steps
 * scope every `id`, judge every `href` and `src`, and consume `data-meta`.
 */
export const allowlist: Schema = {
  tagNames: [...phrasingTags, ...blockTags, ...playerTags],
  attributes: {
    '*': ['id', 'title', 'lang', ['dir', 'ltr', 'rtl', 'auto']],
    a: ['href', 'name', ['className', 'post-tag', 'data-footnote-backref']],
    audio: ['src', 'loop'],
    blockquote: [['className', 'spoiler']],
    code: [['className', /^language-./, 'math-inline', 'math-display'], 'dataMeta'],
    details: ['open'],
    img: ['src', 'alt', ['width', length], ['height', length]],
    li: [
      ['className', 'task', 'is-done'],
      ['value', number],
    ],
    ol: [['start', /^-?\d{1,9}$/], 'reversed', ['type', '1', 'a', 'A', 'i', 'I']],
    p: [[...alignment]],
    div: [[...alignment]],
    section: [['className', 'notice', 'is-warning', 'is-danger', 'is-success', 'footnotes']],
    source: ['src', 'type'],
    span: [
      ['className', 'spoiler'],
      ['tabIndex', 0],
    ],
    td: cell,
    th: [...cell, ['scope', 'row', 'col']],
    video: ['src', 'poster', 'loop', 'muted', ['width', length], ['height', length]],
  },
  // Other elements lose their tags and keep their text.
  strip: words('script style iframe noscript noembed noframes object template svg title'),
  // URLs and ids are left to the later steps, which know more than a list could.
  protocols: {},
  clobber: [],
  ancestors: { source: ['video', 'audio'] },
  required: {},
};
