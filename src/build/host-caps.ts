interface HostCap {
  readonly host: string;
  readonly unit: 'files' | 'MB';
  readonly most: number;
}

const hostCaps: readonly HostCap[] = [
  { host: "Cloudflare Pages' free plan", unit: 'files', most: 20_000 },
  { host: "Cloudflare Pages' paid plans", unit: 'files', most: 100_000 },
  { host: 'GitLab Pages', unit: 'files', most: 200_000 },
  { host: 'GitHub Pages', unit: 'MB', most: 1000 },
  { host: 'GitLab Pages', unit: 'MB', most: 1000 },
];

export interface OutputSize {
  readonly files: number;
  readonly bytes: number;
}

const figure = (number: number): string => number.toLocaleString('en');

/** Names each well-known host that would refuse a site of this size, if any would. */
export function hostCapWarning({ files, bytes }: OutputSize, compact = false): string | null {
  const size = { files, MB: Math.ceil(bytes / 1e6) };
  const passed = hostCaps
    .filter(({ unit, most }) => size[unit] > most)
    .map(({ host, unit, most }) => `${host} (${figure(most)} ${unit})`);
  if (passed.length === 0) return null;
  return [
    `The site has ${figure(files)} files and ${figure(size.MB)} MB,`,
    `which is over the cap of ${new Intl.ListFormat('en-GB').format(passed)}.`,
    compact
      ? '`compact: true` is set already, so it needs another host.'
      : 'To publish it there, set `compact: true` in site.yaml, which writes fewer and smaller files.',
  ].join(' ');
}
