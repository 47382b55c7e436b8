import { tagsNamed } from '../qualifiers/named.ts';
import type { QualifierContext } from '../qualifiers/qualifier.ts';
import { parse, parseFree } from '../query/parse.ts';
import { type Filter, leavesOf, longestQuery, type Query, type Term } from '../query/query.ts';
import type { Test } from './evaluate.ts';
import { type Notice, noticeOf } from './notices.ts';

/** A query with its qualifiers looked up: all that the search for posts and for threads share. */
export interface Request {
  readonly text: string;
  readonly query: Query;
  readonly signed: readonly Term[];
  /** Which posts pass each qualifier. */
  readonly filters: ReadonlyMap<Filter, Test>;
  readonly notices: readonly Notice[];
}

/** A notice, where the text cannot be searched for. */
export async function requestOf(
  typed: string,
  context: QualifierContext,
): Promise<Request | Notice> {
  const { index, say } = context;
  if (typed.length > longestQuery) {
    return { text: say('search.notice.tooLong', { count: longestQuery }) };
  }
  const text = typed.normalize();
  const tags = text.includes('[') ? await index.table('tagList') : [];
  const { query, signed, valueless, unquoted } = parse(
    text,
    (name) => tagsNamed(name, tags).length > 0,
  );
  if (!query) return { text: say('search.notice.empty') };

  const selections = await Promise.all(
    leavesOf(query)
      .flatMap(({ leaf }) => (leaf.kind === 'filter' ? leaf : []))
      .map(async (filter) => ({
        filter,
        selected: await filter.qualifier.select(filter.value, context),
      })),
  );
  const filters = new Map<Filter, Test>();
  const notices: Notice[] = unquoted ? [{ text: say('search.notice.pasted') }] : [];
  for (const { filter, selected } of selections) {
    if ('reason' in selected) notices.push(noticeOf(selected, text, filter));
    filters.set(filter, 'reason' in selected ? () => false : (post) => selected[post] === true);
  }
  for (const { name } of valueless) {
    notices.push({ text: say('search.notice.noValue', { name: name ?? '' }) });
  }
  return { text, query, signed, filters, notices };
}

/** For a text in which nothing is syntax. `null` if it has no words. */
export function freeRequest(typed: string): Request | null {
  const text = typed.slice(0, longestQuery).normalize();
  const { query, signed } = parseFree(text);
  return query && { text, query, signed, filters: new Map(), notices: [] };
}
