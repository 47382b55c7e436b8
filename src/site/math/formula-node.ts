import type { Routes } from '../../model/routes.ts';
import { mathStylesUrl } from './address.ts';

function linkStyles(href: string): void {
  const links = document.querySelectorAll('link[rel="stylesheet"]');
  if ([...links].some((link) => link.getAttribute('href') === href)) return;
  document.head.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }));
}

/** Shows, in the browser, a formula that the build has typeset. The first one brings the styles. */
export function formulaNode(html: string, routes: Pick<Routes, 'base'>): Node {
  const template = Object.assign(document.createElement('template'), { innerHTML: html });
  if (template.content.firstElementChild) linkStyles(mathStylesUrl(routes));
  return template.content;
}
