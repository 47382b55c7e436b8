import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';

export interface Page {
  readonly id: string;
  readonly title: string;
  readonly paragraphs: readonly string[];
  /** The ids of the pages that its text refers to, or that it lists under "See also". */
  readonly links: readonly string[];
  readonly language?: string;
}

const entities: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"' };

function textOf(markup: string): string {
  return markup
    .replace(/<[^>]*>/g, '')
    .replace(/&(lt|gt|amp|quot);/g, (_, name: string) => entities[name] ?? '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The pages of a manual in HTML or Mallard, without their navigation and section numbers. */
export function pagesOf(folder: string): Page[] {
  const files = readdirSync(folder).filter((file) => /\.(?:html|page)$/.test(file));
  return files.sort().map((file) => {
    const source = readFileSync(join(folder, file), 'utf8');
    const markup = source.replace(/<info>.*?<\/info>|<ul class="docnav.*?<\/ul>/gs, '');
    const links = source.matchAll(/<link (?:type="seealso" )?xref="([^"#]+)/g);
    const [whole = '', title = ''] = /<title[^>]*>(.*?)<\/title>/s.exec(markup) ?? [];
    const blocks = markup.replace(whole, '').split(/<\/(?:p|div|pre|title|h\d|li|dt|td)>/);
    return {
      id: parse(file)
        .name.toLowerCase()
        .replace(/[^a-z\d]+/g, '-'),
      title: textOf(title).replace(/^[\dA-Z][\d.]*\. /, ''),
      links: Array.from(links, ([, id = '']) => id),
      paragraphs: blocks.map(textOf).filter(Boolean),
    };
  });
}

export function writeSite(pages: readonly Page[], language: string, site: string): void {
  mkdirSync(join(site, 'content/posts'), { recursive: true });
  writeFileSync(join(site, 'content/site.yaml'), `language: ${language}\n`);
  for (const { id, title, paragraphs, language: own } of pages) {
    const body = paragraphs.join('\n\n').replace(/[\\`*_<>[\]#$&|~]/g, '\\$&');
    const file = `---\ntitle: ${JSON.stringify(title)}\n${own ? `language: ${own}\n` : ''}---\n\n${body}\n`;
    writeFileSync(join(site, `content/posts/${id}.md`), file);
  }
}
