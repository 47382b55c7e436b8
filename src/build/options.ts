import type { PluggableList } from 'unified';

/** Paths are relative to the project's root. */
export interface ResponsaOptions {
  /** The folder that holds `content/`. Default: the project's root. */
  readonly site?: string;
  /** Where the Q&A pages stand within the project, such as `/qa/`. Default: `/`. */
  readonly prefix?: string;
  /** Run on every post before the HTML allowlist, which their output must pass. */
  readonly remarkPlugins?: PluggableList;
  /** Run on every post after the allowlist, and trusted. */
  readonly rehypePlugins?: PluggableList;
  /** Widgets by the name that posts use: `{ dice: './src/dice.ts' }`. */
  readonly widgets?: Readonly<Record<string, string>>;
  /** Replacements for components, by name: `{ Footer: './src/Footer.astro' }`. */
  readonly components?: Readonly<Record<string, string>>;
}
