import {
  phraseDiffHtml,
  tagsDiffHtml,
  wholeDiffHtml,
} from '../../../history/markup/heading-html.ts';
import { inlineHtml } from '../../../history/markup/rows-html.ts';
import { sourceDiff } from '../../../history/source/source-diff.ts';
import { passagesOf, shortened, type Passage } from '../../../history/summary/passages.ts';
import {
  countChangedWords,
  fields,
  sameField,
  type Field,
  type Version,
} from '../../../history/version.ts';
import { diffLabels, type SayDiff } from '../diff-words.ts';

/** What differs between two versions. A field that stayed the same is `null`. */
export interface Changes extends Readonly<Record<`${Field}Html`, string | null>> {
  readonly bodyHtml: string;
  readonly firstPassage: Passage | null;
  readonly byLine: boolean;
  readonly wordsAdded: string;
  readonly wordsRemoved: string;
}

const passageLimits = { characters: 240, spans: 24 };

/** The fields that changed, each with its diff. */
export function changedFields(changes: Changes): { name: Field; html: string }[] {
  return fields.flatMap((name) => {
    const html = changes[`${name}Html`];
    return html === null ? [] : [{ name, html }];
  });
}

export function changesBetween(before: Version, after: Version, say: SayDiff): Changes {
  const { rows, byLine } = sourceDiff(before.body, after.body);
  const { added, removed } = countChangedWords(before, after, rows);
  const [first] = passagesOf(rows);
  const ifChanged = <Name extends Field>(
    name: Name,
    html: (old: Version[Name], current: Version[Name]) => string,
  ): string | null => (sameField(name, before, after) ? null : html(before[name], after[name]));
  return {
    titleHtml: ifChanged('title', phraseDiffHtml),
    excerptHtml: ifChanged('excerpt', phraseDiffHtml),
    categoryHtml: ifChanged('category', wholeDiffHtml),
    tagsHtml: ifChanged('tags', tagsDiffHtml),
    bodyHtml: inlineHtml(rows, diffLabels(say)),
    firstPassage: first ? shortened(first, passageLimits.characters, passageLimits.spans) : null,
    byLine,
    wordsAdded: say('history.wordsAdded', { count: added }),
    wordsRemoved: say('history.wordsRemoved', { count: removed }),
  };
}
