import type { z } from 'zod';
import { documentKeys, language, matterSchemas, tagList } from './document.ts';
import { source } from './source.ts';
import { oneOf, text } from './values.ts';

export const tagMatter = matterSchemas({
  name: text.optional().describe("The tag. Default: the file's name."),
  parent: text.optional().describe('The broader tag that this one belongs to.'),
  synonyms: tagList.optional().describe('Other names that lead to this tag.'),
  excerpt: text.optional().describe('What the tag is for, in a sentence of plain text.'),
  language: text.optional().describe('The language of unlabelled code, or `none`.'),
  license: text.optional().describe("The licence of the wiki. Default: the site's."),
  source: source.optional().describe('Where an imported or translated wiki came from.'),
  ...documentKeys,
});

export const helpMatter = matterSchemas({
  title: text.optional().describe("Default: the first heading, else the file's name."),
  section: oneOf('help', 'policy').optional().describe('Where the page is listed. Default: help.'),
  language: language.describe("Such as de or pt-BR. Default: the site's."),
  ...documentKeys,
});

export type TagMatter = z.output<typeof tagMatter.current>;
export type HelpMatter = z.output<typeof helpMatter.current>;
