import { YAMLException } from 'js-yaml';
import { outlineOf, type YamlNode } from '../loader/yaml/outline.ts';
import { matchName, suggestName } from './choice.ts';
import type { Values } from './widget.ts';

/** `line` counts from the block's opening fence, which is 0. */
interface Fault {
  readonly error: string;
  readonly line: number;
}

interface Options {
  readonly values: Values;
  /** The line of each option that the block sets. */
  readonly lines: ReadonlyMap<string, number>;
}

/** Reads a block's YAML over a widget's defaults, which also tell a list from a single value. */
export function readOptions(source: string, defaults: Values): Options | Fault {
  const lineAt = (offset = 0): number => source.trimEnd().slice(0, offset).split('\n').length;
  const names = Object.keys(defaults);
  const form = `Write one option a line, as "${names[0] ?? 'name'}: value".`;
  let roots: YamlNode[];
  try {
    // An outline has every value as text: 0100 and "no" stay as they were typed.
    roots = outlineOf(source).filter((root) => root.kind !== 'text' || root.text !== '');
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const line = lineAt(error.mark?.position);
    return { error: `this is not YAML (${error.reason}). ${form}`, line };
  }
  const stray = roots.find((root, index) => index > 0 || root.kind !== 'mapping');
  if (stray) return { error: `these are not options. ${form}`, line: lineAt(stray.start) };

  const values = { ...defaults };
  const lines = new Map<string, number>();
  for (const [key, value] of roots[0]?.kind === 'mapping' ? roots[0].pairs : []) {
    const line = lineAt(key.start);
    const typed = textOf(key) ?? '';
    const name = matchName(typed, names);
    if (name === undefined) {
      return { error: `there is no option "${typed}". ${suggestName(typed, names)}`, line };
    }
    if (lines.has(name)) return { error: `${name} is set twice. Remove one.`, line };
    const wantsList = Array.isArray(defaults[name]);
    const read = wantsList ? listOf(value) : textOf(value);
    if (read === null) {
      const way = wantsList ? 'a list of values, such as [a, b]' : 'one value';
      return { error: `${name} takes ${way}. Write it after the colon.`, line };
    }
    values[name] = read;
    lines.set(name, line);
  }
  return { values, lines };
}

function textOf(node: YamlNode): string | null {
  return (node.kind === 'text' && node.text.trim()) || null;
}

function listOf(node: YamlNode): string[] | null {
  const items = node.kind === 'list' ? node.items.map(textOf) : textOf(node)?.split(/\s*,\s*/);
  return items?.length && items.every((item) => item !== null) ? items : null;
}
