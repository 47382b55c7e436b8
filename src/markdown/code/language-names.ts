/** Names from Stack Exchange's highlighters and tags, by the grammar that Shiki has for them. */
const spellings = {
  asm: 'assembly nasm x86asm',
  bash: 'bsh csh ksh',
  c: 'h',
  cpp: 'cc cxx hpp arduino',
  go: 'golang',
  html: 'htm xhtml',
  'objective-c': 'objectivec obj-c',
  pascal: 'delphi',
  perl: 'pl pm',
  python: 'python3 python-3.x python-2.7',
  shellsession: 'shell-session sh-session terminal',
  sql: 'mysql postgresql pgsql sqlite tsql',
  vb: 'vba vbnet vb.net vbs vbscript',
  xml: 'svg xaml plist',
};

const grammars = new Map(
  Object.entries(spellings).flatMap(([grammar, names]) =>
    names.split(' ').map((name) => [name, grammar] as const),
  ),
);

export function isPlainText(language: string): boolean {
  return /^(?:none|text|txt|plain|plaintext)$/.test(language);
}

/** The one name of the grammar that goes by `language`, or null if there is none. */
export async function findGrammar(language: string): Promise<string | null> {
  const { bundledLanguagesInfo } = await import('shiki/langs');
  const name = grammars.get(language) ?? language;
  const found = bundledLanguagesInfo.find(
    ({ id, aliases }) => id === name || aliases?.includes(name),
  );
  return found?.id ?? null;
}
