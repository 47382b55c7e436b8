import { dirFor } from '../../../model/direction.ts';
import { formatNumber } from '../../../model/numbers.ts';
import type { Routes } from '../../../model/routes.ts';
import type { Passage, Result, ThreadResult } from '../../../search/engine.ts';
import { plainText } from '../../../search/matching/marked-text.ts';
import type { SaySearch } from '../../../search/qualifiers/qualifier.ts';
import { hasScore, passageLabel, threadState } from '../../../search/threads/labels.ts';
import { formatDay } from '../../data/parts/dates.ts';
import { element } from '../elements.ts';
import { markedNodes, titleNodes } from '../title-nodes.ts';

export interface Setting {
  readonly routes: Routes;
  readonly say: SaySearch;
  readonly language: string;
}

/** A thread can lack dozens of a pasted trace's words. */
const mostMissing = 12;

function excerptLine({ excerpt, language: lang }: Result | Passage, setting: Setting): HTMLElement {
  const dir = dirFor(plainText(excerpt), setting.language);
  return element('p', { lang, dir }, ...markedNodes(excerpt));
}

function heading(result: Result | ThreadResult, { routes, language }: Setting): HTMLElement {
  const link = element('a', { href: result.url }, ...titleNodes(result, routes));
  const lang = 'titleLanguage' in result ? result.titleLanguage : result.language;
  return element('h2', { lang, dir: dirFor(plainText(result.title), language) }, link);
}

function facts(
  result: Result | ThreadResult,
  badges: readonly HTMLElement[],
  { routes, say, language }: Setting,
): HTMLElement {
  const { tags, votes, score, created } = result;
  const rounded = score.toLocaleString(language, { maximumFractionDigits: 2 });
  const figures = [
    element('span', {}, say('search.score', { score: rounded })),
    element(
      'span',
      { dir: 'ltr' },
      `+${formatNumber(votes.up, language)} −${formatNumber(votes.down, language)}`,
    ),
  ];
  const tagItems = tags.map((tag) =>
    element('li', {}, element('a', { class: 'tag', href: routes.tag(tag), dir: 'auto' }, tag)),
  );
  return element(
    'div',
    { class: 'search-facts' },
    ...badges,
    ...(hasScore(result) ? figures : []),
    created ? element('time', { datetime: created }, formatDay(created, language)) : '',
    tags.length > 0 ? element('ul', { class: 'tags' }, ...tagItems) : '',
  );
}

const badge = (text: string): HTMLElement => element('span', { class: 'badge' }, text);

export function postItem(result: Result, setting: Setting): HTMLElement {
  return element(
    'li',
    { 'data-result': result.id },
    heading(result, setting),
    excerptLine(result, setting),
    facts(result, [badge(setting.say(`search.type.${result.type}`))], setting),
  );
}

function passageItem(passage: Passage, setting: Setting): HTMLElement {
  const { post, comment, url } = passage;
  return element(
    'li',
    { 'data-result': post, ...(comment !== null && { 'data-result-comment': comment }) },
    element('a', { href: url }, passageLabel(passage, setting.say)),
    excerptLine(passage, setting),
  );
}

function missingWords(missing: readonly string[], say: SaySearch): HTMLElement {
  const [before = '', after = ''] = say('search.missing').split('{words}');
  const words = missing
    .slice(0, mostMissing)
    .flatMap((word) => [' ', element('s', { dir: 'auto' }, word)]);
  const more = missing.length > mostMissing ? ' …' : '';
  return element('p', { class: 'search-missing' }, before, ...words.slice(1), more, after);
}

export function threadItem(thread: ThreadResult, setting: Setting): HTMLElement {
  const { id, answers, hasAccepted, closed, passages, missing } = thread;
  const { say } = setting;
  const state = badge(threadState(thread, say));
  state.classList.toggle('accepted', hasAccepted);
  return element(
    'li',
    { 'data-thread-result': id, ...(answers !== null && { 'data-answered': String(answers > 0) }) },
    heading(thread, setting),
    facts(thread, closed ? [state, badge(say('search.choice.closed'))] : [state], setting),
    element(
      'ul',
      { class: 'search-passages' },
      ...passages.map((own) => passageItem(own, setting)),
    ),
    missing.length > 0 ? missingWords(missing, say) : '',
  );
}
