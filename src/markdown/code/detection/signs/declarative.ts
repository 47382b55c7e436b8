import type { SignTable } from './signs.ts';

/** Queries, styles, settings and typesetting. */
export const declarativeSigns: SignTable = {
  sql: {
    sure: [
      /^\(?select\b(?! (?:the|a|an|your|one) )(?:[^]{0,600}?\sfrom [\w("`[]| [\w.]+\(| \*)/i,
      /^(?:insert (?:ignore )?into \S+\s?(?:\(|values|select)|update \S+(?: \w+)?\sset \S+ ?=|delete from \S+(?:;|$| where))/i,
      /^(?:create|alter|drop) (?:or replace |unique |temp\w* |materialized )?(?:table|index|view|database|procedure|function|trigger|schema|extension|policy|type) (?!of |for |the )\S/i,
    ],
    likely: [
      /^(?:(?:left|right|inner|cross|full)(?: outer)? join |(?:group|order) by \S+(?:$|[,;]| desc| asc)|with \w+ as ?\(|declare @)/i,
      /^(?:SELECT|WHERE|GRANT|EXPLAIN|HAVING|VALUES|BEGIN|COMMIT|SHOW)\b/,
      /\b(?:varchar2?\(\d|primary key[,( ]|not null[,)\n]|auto_increment)/i,
      /\bCASE WHEN\b|^(?:SET|COMMENT ON|TRUNCATE|EXEC|CALL|REVOKE|MERGE) .*;/,
    ],
  },
  css: {
    sure: [
      /^(?:[\w.#*:[&@][^\n(){};=]*(?:[([].*[)\]])?[^\n(){};=]*)?\{\s?(?:\/\*.*\s)?(?:-{0,2}[a-z]+(?:-[a-z]+)+|color|margin|padding|width|height|display|position|background|border|font|content|top|left|float|opacity|overflow|transform|transition|animation|flex|gap|outline|cursor) ?: ?(?!string|number|boolean|[iuf]\d\d)[^;\n{]*[^,\n{](?:;| ?\})/,
    ],
    likely: [
      /^[a-z-]+ ?: ?[^;'"\n]*(?:\d(?:px|r?em|%|v[hw]|s|fr|deg)|#[\da-fA-F]{3,8}|!important|\b(?:rgba?|hsl|var|url|calc)\(.*\)|\b(?:none|auto|absolute|relative|hidden|center|block|flex|bold))[^;\n]*;/,
      /^@(?:media|keyframes|font-face|import|supports|layer|tailwind)\b/,
      /^[.#][a-zA-Z][\w-]*[^\n(){};=]*\{|:(?:hover|root|before|after|focus|nth-child)\b.*\{/,
      /^[.#:[*][^\n{};=]*\s?\{\s?[a-z-]+[\w-]*: ?[^;\n,:=]*[a-z\d)%];\s?(?:\}|[a-z-]+:)/,
      /^(?:font|text|border|margin|padding|background|box|align|justify|list)-[a-z-]+: .*[;,]$|^(?:html|body|div|table|h\d|img|ul|li|td|input)\b(?!: )[^\n(){};=]*\s?\{/,
    ],
  },
  scss: {
    sure: [/^\$[\w-]+: .*;|^@(?:mixin|include|extend|use|each) /],
    likely: [/^&[:.-].*\{|: \$[a-z][\w-]*;/],
  },
  yaml: {
    likely: [
      /^[a-z][\w.-]*:\n(?:#\n)*(?:- )?[\w./-]+:(?: [^\n]*[^;,{\n])?$/,
      /^[a-z][\w.-]*:\n- \S/,
      /^- [a-z][\w-]*: .*\n[a-z][\w-]*:(?: |$)/,
      /^(?:apiVersion|runs-on|image|uses|hosts|services|steps|version): ?\S*$[^]*^[a-z]\w*:/,
      /^(?:[a-z][\w.-]*: [^\n]*[^;,{\n]\n){2}[a-z][\w.-]*: [^\n]*[^;,{\n]$/,
    ],
    possible: [
      /^[a-z][\w.-]*: [^\n]*[^;,{\n]\n[a-z][\w.-]*: /,
      /^[a-z][\w.-]*: (?:true|false|["'[|>])[^,;\n]*$/,
      /^---$/,
    ],
    against: [/^\}[;)]|^[a-z]\w*:.*;$/],
  },
  'ini toml': {
    likely: [/^\[\[?[\w. "'-]+\]\]?\n(?:[#;].*\n)*[\w.-]+ ?=/],
  },
  toml: {
    possible: [
      /^\[.*\]\n(?:#\n)*[\w.-]+ = (?:["'[{]|true|false)/,
      /^[\w-]+ = (?:"s"|\[.*\]|\{.*\})$/,
      /^\[(?:package|dependencies|tool\..*|\[.*\]|profile\..*|workspace.*)\]$/,
    ],
  },
  ini: {
    possible: [/^[\w.]+=|^[\w.]+ = [A-Za-z/][\w./:-]*$/],
    likely: [/^[a-z]+(?:\.[\w-]+){2,}=[^;\n]*$/],
  },
  latex: {
    sure: [
      /\\(?:documentclass|usepackage|(?:sub)*section\*?|(?:re)?newcommand|begin|includegraphics)[[{]/,
    ],
    likely: [
      /\\(?:textbf|textit|emph|label|ref|cite|frac|caption)\{/,
      /^\\[a-z]{3,}\b/,
      /^\\(?:item|draw|node|def|coordinate|path|fill\w*)\b/,
    ],
  },
  'fortran-free-form': {
    sure: [
      /^implicit none|^end (?:program|subroutine|do)\b|^(?:integer|real|logical|character)\b.* :: \w|^(?:print|write) ?\(?\*,/i,
    ],
  },
  nginx: {
    sure: [
      /^(?:location [~=/^].*\{|(?:proxy_pass|server_name|try_files|proxy_set_header|fastcgi_pass) .*;|listen \d.*;)/,
    ],
  },
  terraform: {
    sure: [/^(?:resource|data) "s" "s" \{|^(?:variable|provider|module|output) "s" \{/],
  },
  graphql: {
    sure: [
      /^(?:query|mutation|subscription)(?: \w+)?(?:\(\$.*\))? \{|^type \w+ \{\n\w+(?:\(.*\))?: \[?[A-Z]/,
    ],
  },
  solidity: {
    sure: [
      /^pragma solidity /,
      /^contract \w+(?: is .*)? \{|\bmsg\.sender\b|\bmapping ?\(\w+ ?=>|\) .*\breturns ?\(/,
    ],
  },
};
