import type { Element } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { element, text } from '../../markdown/html/nodes.ts';
import { formatProblem, type Problem } from '../../model/problem.ts';

const style = `
  body { max-width: 60rem; margin: 3rem auto; padding: 0 1rem; font: 1rem/1.5 system-ui; color-scheme: light dark }
  pre { padding: 1rem; border-left: 4px solid #d33; background: #d331; white-space: pre-wrap }`;

const withText = (tagName: string, value: string): Element => element(tagName, {}, [text(value)]);

/** Stands in for every page while the content has errors. Vite's client reloads it on a save. */
export function problemPage(errors: readonly Problem[]): string {
  const title = 'The content has errors';
  const page = element('html', { lang: 'en' }, [
    element('head', {}, [
      element('meta', { charSet: 'utf-8' }),
      withText('title', title),
      withText('style', style),
      element('script', { type: 'module', src: '/@vite/client' }),
    ]),
    element('body', {}, [
      withText('h1', title),
      ...errors.map((error) => withText('pre', formatProblem(error))),
      withText('p', 'Mend them and save: the page then comes back by itself.'),
    ]),
  ]);
  return `<!doctype html>${toHtml(page)}`;
}
