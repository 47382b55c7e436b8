import { z } from 'zod';
import { languageTag } from '../../model/language.ts';
import { encodingNamed } from '../text/legacy-decoder.ts';
import { innerPath, linkTarget, webUrl } from './addresses.ts';
import { dictionary, list, mapping, withShortForm } from './collections.ts';
import { answerOrder, dialect } from './document.ts';
import { folders } from './folders.ts';
import { repository } from './repository.ts';
import { sync } from './sync.ts';
import { flag, markdown, name, oneOf, scalar, text } from './values.ts';

const language = scalar(
  { type: 'string' },
  (typed, refuse) =>
    languageTag(typed) ?? refuse('is not a language tag. Write one such as en, de or pt-BR.'),
);

const encoding = scalar({ type: 'string' }, (typed, refuse) => {
  const cause = 'is not an encoding. Write one such as windows-1251, gbk, shift_jis or euc-kr.';
  return encodingNamed(typed) ?? refuse(cause);
});

const links = list(
  mapping({
    name: text.optional().describe('The text of the link. Default: its address.'),
    url: linkTarget.describe("An http, https or mailto URL, or a path from the site's root."),
  }),
);

const identity = {
  id: name.optional().describe('What posts call it. Default: from the name.'),
  name: text.optional().describe('What pages call it. Default: the id.'),
};

const description = text.optional().describe('What it means, in a sentence.');

/** A list of things that the site defines, each with its keys or by its name alone. */
function definitions<Shape extends Record<string, z.ZodType>>(
  shape: Shape,
): z.ZodType<z.output<z.ZodObject<typeof identity & Shape>>[]> {
  const byName = (typed: string): unknown => new Map([['name', typed]]);
  const items = list(withShortForm(mapping({ ...identity, ...shape }), { type: 'string' }, byName));
  return withShortForm(items, { type: 'string' }, (typed) => typed.split(','));
}

/** Joins nested keys with dots, so that both ways to write a word's key give one table. */
function flatten(input: unknown, prefix = ''): [string, unknown][] {
  if (!(input instanceof Map)) return [[prefix.slice(0, -1), input]];
  return [...input].flatMap(([key, value]) => flatten(value, `${prefix}${String(key)}.`));
}

const words = z.preprocess(
  (input) => (input instanceof Map ? new Map(flatten(input)) : input),
  dictionary(scalar({ type: ['string', 'object'] }, (typed) => typed)),
);

export const siteSchema = mapping({
  title: text.optional().describe("The site's name."),
  description: text.optional().describe('What the site is about, in a sentence.'),
  welcome: markdown.optional().describe('Markdown for the banner that greets new readers.'),
  footer: markdown.optional().describe('Markdown for the foot of every page.'),
  language: language
    .optional()
    .describe('Sets the interface, dates, stemming and text direction. Default: en.'),
  encoding: encoding.optional().describe('That of files which are not Unicode. Default: detected.'),
  url: webUrl.optional().describe('Where the site is published.'),
  logo: innerPath.optional().describe('An image in public/.'),
  stylesheet: innerPath
    .optional()
    .describe('A CSS file in public/, loaded after the built-in styles.'),
  categories: definitions({
    description,
    license: text.optional().describe("The licence of its posts. Default: the site's."),
    answerOrder: answerOrder.optional().describe("Of its threads. Default: the site's."),
    aliases: list(name).optional().describe('Other ids whose addresses forward to it.'),
  })
    .optional()
    .describe('The first is the front page. Default: those that posts name.'),
  folders: folders.optional().describe('Folders of Markdown that are published in place.'),
  communities: links.optional().describe('Links for the switcher between communities.'),
  featured: links.optional().describe('Links for the sidebar.'),
  license: text.optional().describe('The licence of posts that state none.'),
  repository: repository
    .optional()
    .describe('Where Ask, Answer and Edit lead: a URL, or the details.'),
  dialect: dialect.optional().describe('How to read Markdown. Default: commonmark.'),
  answerOrder: answerOrder.optional().describe('How answers are ordered. Default: score.'),
  compact: flag
    .optional()
    .describe('Whether to write fewer files, for a host with a cap. Default: false.'),
  gitHistory: flag.optional().describe('Whether commits are revisions. Default: true.'),
  math: flag.optional().describe('Whether $…$ is math. Default: false.'),
  mathDelimiter: oneOf('$', '\\$')
    .optional()
    .describe('What encloses math in titles and imported text.'),
  origin: webUrl.optional().describe('The site that this one was imported from.'),
  originRedirects: flag
    .optional()
    .describe("Whether the origin's paths forward here. Default: false."),
  sync: sync.optional().describe('What `responsa sync` follows.'),
  reactions: definitions({
    tone: oneOf('good', 'warning', 'danger', 'neutral')
      .optional()
      .describe('Its colour. Default: neutral.'),
  })
    .optional()
    .describe("The site's own reactions."),
  closeReasons: definitions({ description }).optional().describe("The site's own close reasons."),
  words: words.optional().describe('Replacements for interface words, by dotted or nested key.'),
});

export type SiteData = z.output<typeof siteSchema>;
