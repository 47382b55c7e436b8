import { webUrl } from './addresses.ts';
import { list, mapping } from './collections.ts';
import { name, text } from './values.ts';

export const sync = mapping({
  source: name.describe('The kind of source, as `responsa import` calls it.'),
  from: text.optional().describe("Its address, or a path from the site's folder."),
  api: webUrl.optional().describe('The GraphQL endpoint of a GitHub Enterprise server.'),
  categories: list(name).optional().describe('The categories to take. Default: all public ones.'),
});
