export interface License {
  readonly name: string;
  readonly url: string | null;
}

/** A licence with a link to its terms, where its name is that of a Creative Commons one. */
export function licenseOf(name: string | null): License | null {
  if (name === null) return null;
  const [, terms, version] = /^cc[ -](by(?:-nc)?(?:-sa|-nd)?)[ -](\d\.\d)$/i.exec(name) ?? [];
  const deed =
    terms && version
      ? `licenses/${terms.toLowerCase()}/${version}`
      : /^cc0(?:[ -]1\.0)?$/i.test(name) && 'publicdomain/zero/1.0';
  return { name, url: deed ? `https://creativecommons.org/${deed}/` : null };
}
