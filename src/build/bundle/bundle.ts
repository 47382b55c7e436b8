/** All that a bundle depends on, beside Responsa's own code. */
export interface BundleRequest {
  /** Only the site's own widgets are read. */
  readonly siteDir: string;
  /** Astro writes it into the addresses of scripts and styles. */
  readonly base: string;
}

/** The routes and components as Astro compiled them. Both parts are files by their path. */
export interface Bundle {
  /** The modules that render pages. They import nothing but Node's own. */
  readonly server: ReadonlyMap<string, Uint8Array>;
  /** What is published as it is: scripts, styles, fonts and the sandbox for live code. */
  readonly assets: ReadonlyMap<string, Uint8Array>;
}

export const entryName = 'entry.mjs';
