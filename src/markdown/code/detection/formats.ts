const jsonValue =
  /"(?:\\.|[^"\\\n])*(?:"|$)|\/\/.*|\/\*.*?(?:\*\/|$)|-?\d[\d.eE+-]*|true|false|null|\.{2,}|…/gm;

const htmlTag =
  /<\/?(?:!doctype html|html|head|body|div|span|p|a|ul|ol|li|h[1-6]|img|input|form|button|script|style|table|t[rdh]|br|meta|link rel|label|select|option|section|nav|header|footer|main|iframe|video|canvas|pre|code|em|strong|b|i|textarea|template|details|blockquote)(?:[\s>]|\/>)/;

/** Also a part of it, and with what people add: comments, and dots for what they left out. */
function isJson(code: string): boolean {
  const hasKey = /"\s*:/.test(code) || /^\[\s*"/.test(code);
  return hasKey && /^[\s{}[\]:,]*$/.test(code.replace(jsonValue, ''));
}

function markupOf(code: string): string | null {
  if (!/^<[a-z!?]/i.test(code) || !/<\/[\w:.-]+>|\/>|<\?|<!\w|<\w+ [\w:-]+=["']/.test(code)) {
    return null;
  }
  if (/<\?(?:php|=)/.test(code)) return 'php';
  if (/^<\?xml/.test(code)) return 'xml';
  // Angular's and Vue's attributes are no XML.
  if (/ (?:[[(*@:]|v-|ng-)[\w.()[\]-]+="/.test(code)) return 'html';
  if (/ \w+=\{[^{%]|\w=\{\{ ?\w+:/.test(code)) return 'jsx';
  return htmlTag.test(code) || /^<!DOCTYPE html|^<(?:HTML|TABLE|DIV)\b/i.test(code)
    ? 'html'
    : 'xml';
}

const interpreters = {
  shellscript: /\b(?:ba|z|k|da)?sh\b/,
  python: /python/,
  javascript: /node/,
  perl: /perl/,
  ruby: /ruby/,
  php: /php/,
  lua: /lua/,
  r: /Rscript/,
};

function interpreterOf(code: string): string | null {
  const [shebang = ''] = /^#! ?\/.*/.exec(code) ?? [];
  return Object.entries(interpreters).find(([, name]) => name.test(shebang))?.[0] ?? null;
}

function isDiff(code: string): boolean {
  return /^(?:diff |--- |@@ |Index: )/.test(code) && /^@@ -\d.* @@/m.test(code);
}

/** The grammar of a block whose very form says what it is. */
export function formatOf(block: string): string | null {
  const code = block.trim();
  if (isJson(code)) return 'json';
  return isDiff(code)
    ? 'diff'
    : (interpreterOf(code) ?? markupOf(code.replace(/^(?:\/\/.*\s+)+/, '')));
}
