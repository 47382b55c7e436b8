import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import { jsonSchemas, limits, splitFrontMatter } from '../../src/loader/index.ts';
import { repository } from '../support/sites.ts';
import { keyRows } from './key-reference.ts';
import { loadClean } from './load.ts';

const schemas = jsonSchemas();
const manualPage = (name: string) => readFileSync(join(repository, 'docs', name), 'utf8');
const accepts = (name: string, yaml: string) =>
  z.fromJSONSchema(schemas[`${name}.schema.json`]).safeParse(parse(yaml)).success;

test('the manual lists exactly the keys of the schemas, each with its description', () => {
  const reference = manualPage('keys.md').replace(/ +/g, ' ').split('\n');
  const rows = Object.values(schemas).flatMap((schema) => keyRows(schema));
  expect(rows.filter((row) => row.includes('undefined'))).toEqual([]);
  expect(new Set(reference.filter((line) => line.startsWith('| `')))).toEqual(new Set(rows));
});

test('the manual states the limits', () => {
  const page = manualPage('limits-and-security.md');
  for (const figure of [
    `${limits.markdownBytes / 2 ** 20} MB`,
    `${limits.yamlBytes / 2 ** 20} MB`,
    limits.revisions.toLocaleString('en'),
  ]) {
    expect(page).toContain(figure);
  }
});

test("the manual's examples are a site without problems, and pass the JSON Schemas", async () => {
  const examples = [
    ...manualPage('content.md').matchAll(/^`content\/(\S+)`:\n\n```\w+\n(.*?)^```$/gms),
  ];
  const site = await loadClean(Object.fromEntries(examples.map(([, path, text]) => [path, text])));
  expect([site.posts.size, site.tags.get('python')?.synonyms]).toEqual([2, ['py', 'python3']]);
  for (const [, path, text] of examples) {
    const yaml = path.endsWith('.md') ? splitFrontMatter(text).yaml : text;
    expect(accepts(/^(?:site|users|post|tag|help)/.exec(path)?.[0] ?? '', yaml), path).toBe(true);
  }
});

test.each([
  ['post', 'id: 42\ntags: a, b\nvotes: 5\nlocked: true', true],
  ['post', 'tgas: [a]', false],
  ['post', 'votes: { up: many }', false],
  ['post', 'reactions: [{ author: a }]', false],
  ['site', 'repository: https://github.com/a/b\nwords: { thread: { ask: Ask } }', true],
  ['site', 'dialect: other', false],
])('to the JSON Schema of a %s, %j is valid: %s', (name, yaml, valid) => {
  expect(accepts(name, yaml)).toBe(valid);
});
