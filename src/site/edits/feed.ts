import type { Element } from 'xast';
import { x } from 'xastscript';
import { escapeText, spansHtml } from '../../history/markup/spans-html.ts';
import { sourceDiff } from '../../history/source/source-diff.ts';
import { passagesOf, shortened } from '../../history/summary/passages.ts';
import { wholePost } from '../../model/summary.ts';
import { wordingFor } from '../../model/words.ts';
import { feedDocument, idOf, mostEntries, undated } from '../files/atom.ts';
import type { SiteFile } from '../files/site-file.ts';
import { changesOf, comparedWith } from '../history/data/cached-changes.ts';
import { changedFields } from '../history/data/changes.ts';
import { historySpeaker } from '../history/words.ts';
import { absoluteUrl, type Site } from '../site.ts';
import { editsFeedUrl } from './pages.ts';
import { editUrl, type SiteEdit, siteEdits } from './site-edits.ts';
import { editSpeaker, editWords } from './words.ts';

const most = { entryCharacters: 30_000, spanCharacters: 5000, spans: 200 };

const paragraph = (text: string): string => `<p>${escapeText(text)}</p>`;

/** A feed reader has none of the site's styles. */
function styled(html: string): string {
  return html
    .replaceAll('<del', '<del style="background:#ffd3d0;color:#000"')
    .replaceAll('<ins', '<ins style="background:#bdf0c8;color:#000"')
    .replaceAll('\n', '<br>');
}

function bodyDiffHtml({ remember, wording }: Site, before: string, after: string): string {
  const say = editSpeaker(wording);
  return remember(['passages', before, after, wordingFor(editWords, wording)], () => {
    const passages = passagesOf(sourceDiff(before, after).rows);
    let html = '';
    for (const [index, passage] of passages.entries()) {
      if (html.length > most.entryCharacters) {
        return html + paragraph(say('edits.more', { count: passages.length - index }));
      }
      const { spans, moved } = shortened(passage, most.spanCharacters, most.spans);
      const label = moved ? `<b>${escapeText(say('edits.moved'))}</b> ` : '';
      html += `<blockquote style="white-space:pre-wrap">${label}${spansHtml(spans)}</blockquote>`;
    }
    return html;
  });
}

function diffHtml(site: Site, { subject, revision: { number } }: SiteEdit): string {
  const document = subject.post ? wholePost(subject.post, site.texts.whole) : subject.document;
  const revision = document.revisions[number - 1];
  const say = historySpeaker(site.wording);
  const previous = revision && comparedWith(document, revision);
  const changes = revision && changesOf(document, revision, { ...site, say });
  if (!previous || !changes) return paragraph(say('history.afterHidden'));
  const fields = changedFields(changes).map(
    ({ name, html }) => `<p><b>${escapeText(say(`history.${name}`))}</b> ${html}</p>`,
  );
  const size = paragraph(`${changes.wordsAdded} ${changes.wordsRemoved}`);
  return styled(size + fields.join('') + bodyDiffHtml(site, previous.body, revision.body));
}

function entry(site: Site, edit: SiteEdit): Element {
  const { community, renderer, say, wording } = site;
  const { document, post, url } = edit.subject;
  const { number, author, coAuthors, date, summary } = edit.revision;
  const { text } = renderer.title(document);
  const title = post?.type === 'answer' ? say('post.answerTo', { title: text }) : text;
  const nameOf = (id: string | null): string =>
    community.users.get(id ?? '')?.name ?? say('user.unknown');
  return x('entry', [
    x('id', idOf(site, `${url}#${number}`)),
    x('title', editSpeaker(wording)('edits.entry', { title, number })),
    x('link', { href: absoluteUrl(site, editUrl(site, edit)) }),
    x('updated', date ?? undated),
    ...[author, ...coAuthors].map((id) => x('author', [x('name', nameOf(id))])),
    summary === null ? null : x('summary', summary),
    x(
      'content',
      { type: 'html' },
      (summary === null ? '' : paragraph(summary)) + diffHtml(site, edit),
    ),
  ]);
}

/** The site's newest edits, each with its diff. */
export function editsFeed(site: Site): SiteFile {
  const url = editsFeedUrl(site);
  const content = (): string => {
    const edits = siteEdits(site).slice(-mostEntries).reverse();
    return feedDocument(site, {
      url,
      pageUrl: site.routes.at('edits/'),
      title: `${editSpeaker(site.wording)('edits.title')} – ${site.community.settings.title}`,
      dates: edits.map(({ revision }) => revision.date),
      entries: edits.map((edit) => entry(site, edit)),
    });
  };
  return { url, content };
}
