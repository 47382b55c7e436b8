import type { Env } from 'markdown-it';

/** The closing tags and footnotes of a text. Knowing them spares many a search that must fail. */
export function endsIn(markdown: string): Set<string> {
  return new Set(markdown.toLowerCase().match(/\[\/[\w-]+\]|\[\^[^\]\s]{1,99}\]:/g));
}

export function mayEnd({ env }: { env: Env }, end: string): boolean {
  return (env.ends as ReadonlySet<string>).has(end.toLowerCase());
}
