import { lineAt } from '../../text/decode.ts';
import { bodyFrom, splitFrontMatter, type Body } from '../../text/front-matter.ts';

export interface SplitNote extends Body {
  /** Null where the file has no front matter. */
  readonly format: 'yaml' | 'toml' | 'json' | null;
  readonly source: string;
  /** The line on which `source` starts. */
  readonly line: number;
  /** Why what looks like front matter cannot be taken for it. */
  readonly fault: string | null;
}

const tomlOpening = /^\s*(\+\+\+|---toml)[ \t]*\n/;
const jsonOpening = /^\s*(?=\{\s*"[^"\n]*"\s*:)/;
const jsonToken = /"(?:[^"\\\n]|\\.)*"|[{}]/g;

// MkDocs also reads keys without fences, up to the first blank line.
const bareKeys = /^(?:[\w-]+:[ \t].*\n(?: {4}.*\n)*){1,50}(?=\n)/;
const tellingKey = /^(?:title|draft|publish(?:ed)?):/im;

function neverEnding(text: string, start: number, closing: string): SplitNote {
  const fault = `The front matter that starts here never ends. Add a line of "${closing}" after its last key.`;
  return { format: null, source: '', line: lineAt(text, start), fault, body: '', bodyLine: 1 };
}

function splitToml(text: string, start: number, fence: string): SplitNote {
  const closing = new RegExp(String.raw`^[${fence.charAt(0)}]{3}[ \t]*$`, 'm').exec(
    text.slice(start),
  );
  if (!closing) return neverEnding(text, start - 1, fence.slice(0, 3));
  const end = start + closing.index;
  const [source, line] = [text.slice(start, end), lineAt(text, start)];
  return { format: 'toml', source, line, fault: null, ...bodyFrom(text, end + closing[0].length) };
}

function splitJson(text: string, start: number): SplitNote {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(jsonToken)) {
    if (token === '{') depth++;
    if (token !== '}' || --depth > 0) continue;
    const [source, line] = [text.slice(start, index + 1), lineAt(text, start)];
    return { format: 'json', source, line, fault: null, ...bodyFrom(text, index + 1) };
  }
  return neverEnding(text, start, '}');
}

/** Parts a note into its body and its front matter, which may be YAML, TOML or JSON. */
export function splitNote(text: string): SplitNote {
  const [toml, fence = ''] = tomlOpening.exec(text) ?? [];
  if (toml !== undefined) return splitToml(text, toml.length, fence);
  const [json] = jsonOpening.exec(text) ?? [];
  if (json !== undefined) return splitJson(text, json.length);
  const [keys = ''] = bareKeys.exec(text) ?? [];
  if (tellingKey.test(keys)) {
    return { format: 'yaml', source: keys, line: 1, fault: null, ...bodyFrom(text, keys.length) };
  }
  const { yaml, yamlLine, isFenced, fault, body, bodyLine } = splitFrontMatter(text);
  const line = fault ? yamlLine - 1 : yamlLine;
  return { format: isFenced ? 'yaml' : null, source: yaml, line, fault, body, bodyLine };
}
