const drawing = '<span class="katex-html"';

/** Where the `<span>` that opens at `start` has ended. */
function endOfSpan(html: string, start: number): number {
  const tag = /<span\b|(<\/span>)/g;
  tag.lastIndex = start;
  let depth = 0;
  for (let match = tag.exec(html); match; match = tag.exec(html)) {
    depth += match[1] ? -1 : 1;
    if (depth === 0) return tag.lastIndex;
  }
  return html.length;
}

/** For a feed, which has no style sheet: there KaTeX's HTML would be a jumble after each formula. */
export function withMathMlOnly(html: string): string {
  let [kept, done] = ['', 0];
  for (let start = html.indexOf(drawing); start >= 0; start = html.indexOf(drawing, done)) {
    kept += html.slice(done, start);
    done = endOfSpan(html, start);
  }
  return kept + html.slice(done);
}
