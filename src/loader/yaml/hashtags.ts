const tagsEntry = /^([ \t]*(?:tags|synonyms)[ \t]*:)(.*)$/i;
const listItem = /^([ \t]*-[ \t]+)(.*)$/;
const hashtag = /(?<=^|[\s[,;])#[^\s#]/;
const onlyHashtags = /^(?:#[^\s#,;][^\s,;]*(?:[\s,;]+|$))+$/;
/** Quoted text is no comment, and neither is a comment after brackets or two spaces a tag. */
const plainlyMarked = /["']|\][ \t]+#|\S[ \t]{2,}#/;

export interface ReadHashtags {
  /** Has as many lines as before. */
  readonly source: string;
  /** Lines, from 1, where a `#word` stands among other words, and so is left a comment. */
  readonly doubtfulLines: readonly number[];
}

function namesIn(value: string): string[] | null {
  const hashtags = value.trim().replace(/^\[\s*(.*?)\s*\]$/, '$1');
  if (!onlyHashtags.test(hashtags)) return null;
  return hashtags.split(/[\s,;]+/).flatMap((name) => (name ? name.slice(1) : []));
}

/** Writes `tags: #a #b`, which to YAML is a comment, as the list that was meant. */
export function readHashtags(source: string): ReadHashtags {
  if (!source.includes('#')) return { source, doubtfulLines: [] };
  const lines = source.split('\n');
  const doubtfulLines: number[] = [];
  let inTags = false;
  for (const [index, line] of lines.entries()) {
    const item: RegExpExecArray | null = inTags ? listItem.exec(line) : null;
    const entry = tagsEntry.exec(line);
    const [, head = '', value = ''] = entry ?? item ?? [];
    // Above a list, a word is a comment on that list.
    const opensList = entry !== null && listItem.test(lines[index + 1] ?? '');
    inTags = opensList || item !== null;
    if (opensList || !hashtag.test(value)) continue;
    const names = namesIn(value);
    if (names && entry) lines[index] = `${head} ${JSON.stringify(names)}`;
    else if (names?.length === 1) lines[index] = head + JSON.stringify(names[0]);
    else if (!plainlyMarked.test(value)) doubtfulLines.push(index + 1);
  }
  return { source: lines.join('\n'), doubtfulLines };
}
