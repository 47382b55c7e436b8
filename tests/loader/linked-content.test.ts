import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Attachments } from '../../src/loader/attachments/attachments.ts';
import { writeFiles } from '../support/sites.ts';
import { loadSite } from './load.ts';

test('where content/ links to a folder of the site, posts have their attachments, and no others', async () => {
  const site = writeFiles({
    'docs/qa/posts/a/question.md': 'Text.',
    'docs/qa/posts/a/log.txt': 'Output.',
    'docs/private.txt': 'secret',
  });
  symlinkSync(join(site, 'docs/qa'), join(site, 'content'), 'junction');
  symlinkSync(join(site, 'docs/private.txt'), join(site, 'docs/qa/posts/a/link.txt'));
  expect([...(await loadSite(site)).posts.keys()]).toEqual(['a']);

  const attachments = new Attachments(site);
  expect(Buffer.from(attachments.bytes('content/posts/a/log.txt')).toString()).toBe('Output.');
  expect(attachments.find('content/posts/a/link.txt')).toHaveProperty('refusal');
  expect(attachments.find('content/posts/a/question.md')).toHaveProperty('refusal');
});
