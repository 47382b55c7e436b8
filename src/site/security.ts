import { hash } from 'node:crypto';

/**
 * The one inline script. It runs before the first paint, so that neither the wrong theme nor a
 * dismissed banner flashes. The keys are those of `scripts/theme.ts` and `scripts/welcome.ts`.
 */
export const earlyScript = [
  '{const d=document.documentElement.dataset;d.js="";try{',
  'const t=localStorage.getItem("responsa:theme");if(t)d.theme=t;',
  'if(localStorage.getItem("responsa:welcome:"+d.base)===d.welcome)d.dismissed=""',
  '}catch{}}',
].join('');

export const contentSecurityPolicy = [
  "default-src 'self'",
  // Pagefind is WebAssembly.
  `script-src 'self' 'wasm-unsafe-eval' 'sha256-${hash('sha256', earlyScript, 'base64')}'`,
  // Meters and avatars are sized and coloured through `style` attributes; posts cannot have any.
  "style-src 'self' 'unsafe-inline'",
  'img-src * data:',
  'media-src *',
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
].join('; ');
