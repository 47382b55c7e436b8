/** One such line shows that a program printed the block, whatever code it quotes. */
const proofsOfOutput = [
  /^Traceback \(most recent|^File ".*", line \d+|^Exception in thread |^Caused by: |^goroutine \d+ \[/,
  /^at [\w$.<>/[\] ]+ ?\(.*(?::\d+|Native Method|Unknown Source)\)|^at \S+:\d+:\d+$|^at .* in .*:line \d+/,
  /^(?:error|warning)(?:\[\w+\]| [A-Z]+\d+)?: .* .* [^;,]*$|^--> \S+:\d+|^npm (?:ERR!|WARN|error) |^thread '.*' panicked/,
  /^(?:[A-Z]:)?[^\s:"']+(?::\d+(?::\d+)?|\(\d+(?:,\d+)?\)) ?:(?: (?:fatal )?(?:error|warning|note)\b|in [`'])/,
  /^(?:Uncaught |Unhandled )?(?:[a-z]+\.)*[A-Z]\w*(?:Error|Exception): [^{;]* [^{;]*[^,{;]$|^(?:PHP )?(?:Fatal|Parse) error: /,
  /^(?:\(\S+\) )?\[?[\w.-]+@[\w.-]+[: ].*?[$#%] |^(?:PS )?[A-Z]:\\[^>]*>|^(?:mysql|sqlite|\w+=)[>#] /,
  /^HTTP\/[\d.]+ \d{3}|^(?:GET|POST|PUT|DELETE) \S+ HTTP\/|^usage: \S+ [[<-]/,
  /^(?:fatal|panic|Error|Warning|Notice): .* .* [^;,{]*$|^-?(?:bash|zsh|sh): |^In file included from |^CMake (?:Error|Warning)/,
  /undefined (?:reference to|method) `|^Couldn't match |^\[\d+\] => |^array\(\d+\) \{|^<[\w.]+ (?:object at|')/,
  /^Usage:(?: |$)|^-\w, --\w|^Options:$|^ERROR(?: \d+ \(\w+\))?: |^Error in .* : |^make(?:\[\d+\])?: |: command not found$/,
];

/** Lines of logs, listings and tables. Code may have a few. */
const outputLines = [
  /^\W?(?:\d{2,4}[-/.]\d\d[-/.]\d{2,4}|\d\d?:\d\d:\d\d|(?:[A-Z][a-z]{2},? ){1,2}\d\d? (?:\d\d:|\w{3} \d{4}))|\d-\d\d[ T]\d\d:\d\d:\d\d|^(?:\w+=\S+ ){2,}\w+=\S+$|^\[ ?\d+(?:\.\d+|%)\]|^\d+(?:\.\d+){3}\b/,
  /^\W?(?:INFO|WARN(?:ING)?|ERROR|DEBUG|TRACE|FATAL|SEVERE|PASS|FAIL(?:ED)?|OK)\b(?! ?[=,(])|^[VDIWE]\/\w+.*: |^\[(?:info|warn|error|debug)\]/,
  /^[-dl][-rwxst]{9}|^[+|][-=+|]{5}|^\|.*\|$|^[│├└┌┐─✓✔✗✖•→]|^[|`]-- |^#\d+ \S|^\[\d+\] |^\d+ [|+-] |^[\w.-]+\/$/,
  /^[A-Z][a-z][\w-]*(?: [\w-]+){0,3}: (?!.*[;,{(]$)\S|^[A-Z][a-z]+ing .*(?:\.\.\.|\d.*)$/,
];

const prompt = /^[$%❯] [\w./~]/;
const comment = /^(?:\/[/*]|#|--|%|"""|\* .*|;.*|' .*|\.{3}|…)$/;
const wordsInARow = /(?:^| )(?:\p{L}[\p{Ll}'’]*[,.:]? ){3}\p{L}+/u;
const commonWord =
  /\b(?:the|an?|of|to|is|are|was|you|your|that|this|it|we|I|be|can|will|has|have|been|with|for|no|not|and)\b/;
const codeSymbol =
  /[;{}]$|[=|\\]|\w\(|[-:]>|::|^\S+ --?\w|\w\[.*\]|\[.* for .*\]|\$\w|^(?:import|from|public|private|select|echo|sudo|git|return)\b|^(?:for|if|while) .*(?::|\bthen\b.*|\bdo\b.*)$/i;

function isProse(line: string): boolean {
  if (!wordsInARow.test(line)) return false;
  return (
    /^\p{Lu}\p{Ll}* .*[.?!:]$/u.test(line) || (commonWord.test(line) && !codeSymbol.test(line))
  );
}

/** Commands with what they printed. Commands alone are code. */
function isSession(outline: readonly string[]): boolean {
  const first = outline.findIndex((line) => prompt.test(line));
  const isPrinted = (line: string, index: number): boolean =>
    index > first &&
    !prompt.test(line) &&
    !line.startsWith('> ') &&
    !/[\\|]$/.test(outline[index - 1] ?? '');
  return first >= 0 && outline.some(isPrinted);
}

/** Whether a block is a program's output: a log, a trace, a table, or a session in a terminal. */
export function isOutput(lines: readonly string[]): boolean {
  return lines.some((line) => proofsOfOutput.some((proof) => proof.test(line)));
}

/** The share of a block's lines, comments aside, that read as sentences or as printed by a program. */
export function shareOfText(outline: readonly string[]): number {
  const lines = outline.filter((line) => !comment.test(line));
  if (lines.length === 0 || isSession(lines)) return 1;
  const text = lines.filter((line) => isProse(line) || outputLines.some((form) => form.test(line)));
  return text.length / lines.length;
}

const statements = [
  /^(?:[a-z]+ )?[a-z_$@][\w.$]*(?:\[.*\])?(?:, ?\w+)* ?(?:[-+*:]?=|<-) ?(?![\w.]+,? [a-z]+ )[^=>\s]/,
  /^(?:[\w<>]+ (?:= )?)?[a-zA-Z_$.][\w.$:>-]*[([].*[)\]](?:[.:]| (?:#|\/\/|:-.*))?$/,
  /[;{]$|^[)}\]]+,?$|^end$|^\([a-z].*\)$|^return\b/,
];

/** The share of a block's lines, comments aside, that assign, call or nest as in most languages. */
export function shareOfStatements(outline: readonly string[]): number {
  const lines = outline.filter((line) => !comment.test(line));
  return lines.filter((line) => statements.some((form) => form.test(line))).length / lines.length;
}

const columns = /^[^=;,#{(]*\w {3,}[^\s=:#/-][^=;,{]*$/;

/** The share of a block's first lines that stand in columns, as those of a table or a help text do. */
export function shareOfColumns(code: string): number {
  const lines = code.trim().split('\n', 20);
  return lines.filter((line) => columns.test(line.trim().slice(0, 100))).length / lines.length;
}
