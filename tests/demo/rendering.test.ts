import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { Attachments } from '../../src/loader/attachments/attachments.ts';
import { createRenderer } from '../../src/markdown/index.ts';
import { Routes } from '../../src/model/routes.ts';
import { createWidgetRenderer } from '../../src/widgets/index.ts';
import { repository } from '../support/sites.ts';
import { community, documents } from './community.ts';

const widgets = await createWidgetRenderer({
  siteDir: repository,
  extra: {},
  wording: community.settings,
});
const renderer = await createRenderer({
  community,
  routes: new Routes(),
  attachments: new Attachments(repository),
  renderWidget: widgets.render,
});
const bodies = await Promise.all(documents.map((document) => renderer.document(document)));
const { document: page } = parseHTML(`<main>${bodies.map(({ html }) => html).join('')}</main>`);

test('every post, wiki and help page renders with no error and no warning', () => {
  expect(bodies.flatMap(({ problems }) => problems)).toEqual([]);
});

describe('the bodies show', () => {
  test.each(
    Object.entries({
      'a warning': '.notice.is-warning',
      'a danger': '.notice.is-danger',
      'a success': '.notice.is-success',
      details: 'details > summary',
      'a spoiler': '.spoiler',
      'a footnote': 'sup > a[href^="#"]',
      'a table': 'table',
      'a key': 'kbd',
      'an image from beside its post, with a size': 'img[src^="/media/"][width][height][alt]',
    }),
  )('%s', (_, selector) => {
    expect(page.querySelector(selector)).not.toBeNull();
  });

  test('math, widgets and live code', () => {
    expect(new Set(bodies.flatMap(({ features }) => features))).toEqual(
      new Set(['math', 'widget', 'live-code']),
    );
  });

  test('links to other posts', () => {
    expect(bodies.flatMap(({ linkedPosts }) => linkedPosts)).toContain('mutable-defaults-sentinel');
  });

  test('an article long enough for an outline of two levels', () => {
    const outlines = bodies.map(({ headings }) => new Set(headings.map(({ depth }) => depth)));
    expect(outlines.some((depths) => depths.size > 1)).toBe(true);
  });
});
