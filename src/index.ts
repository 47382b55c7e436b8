export { responsa as default } from './integration/responsa.ts';
export type { ResponsaOptions } from './build/options.ts';
