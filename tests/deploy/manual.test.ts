import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { workflows } from '../../src/authoring/workflows.ts';
import { codeBlocks } from '../install/shell.ts';
import { textOf } from '../support/output.ts';
import { repository } from '../support/sites.ts';
import { forumNginxRules, nginxRules } from './nginx-rules.ts';

test("the manual's nginx rules are those of the table of old paths", () => {
  expect(codeBlocks('docs/old-links.md', 'nginx')[0]).toBe(`${nginxRules().join('\n')}\n`);
  expect(codeBlocks('docs/old-links.md', 'nginx')[1]).toBe(`${forumNginxRules().join('\n')}\n`);
});

const pages = readdirSync(join(repository, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

test.each([
  ...['README.md', ...pages].map((page) => [page, textOf(repository, page)]),
  ...Object.values(workflows).map(({ path, text, sharded }) => [path, text + sharded(2)]),
])('nothing in %s can fetch a package by the name responsa', (_, text) => {
  const fetching =
    /\bnpx (?!--no )[^\n`]*?responsa|\bnpm (?:i|install|add|exec)\b[^\n`;&]*? responsa(?![\w.-])/g;
  expect(text.match(fetching)).toBeNull();
});
