import type { Link, Root } from 'mdast';
import type { Document } from '../../model/document.ts';
import type { Settings } from '../../model/settings.ts';
import { unlink } from '../autolinks.ts';
import { mask, unmaskTree, withoutMasks } from '../masks.ts';
import { findFormulas, maskTex } from '../math/masking.ts';
import { type Parse, parseLine } from '../parse.ts';
import type { SayMarkdown } from '../words.ts';
import { maskProducts } from './asterisks.ts';
import { parseClassic } from './classic/parse.ts';
import { dropUnknownTags } from './dropped-tags.ts';
import type { Era } from './era.ts';
import { applyLanguageHints } from './language-hints.ts';
import { applyLinkTitles } from './link-titles.ts';
import { commentLinks, expandMagicLinks, tagLinks } from './magic-links.ts';
import { parseModern } from './modern.ts';
import { creditSchematics } from './schematics.ts';
import { type MathSettings, texIn } from './tex.ts';
import { maskTildes } from './tildes.ts';

function lacksScheme({ url, children: [label] }: Link): boolean {
  return (
    label?.type === 'text' &&
    /^(?:mailto:|http:\/\/www\.)/i.test(url) &&
    !/^http:/i.test(label.value)
  );
}

/** Reads posts and comments as Stack Exchange did. */
export class StackExchangeReader {
  readonly #parse: Parse;
  readonly #settings: MathSettings & Pick<Settings, 'origin'>;
  readonly #say: SayMarkdown;

  /** `parse` must leave dollar signs alone. */
  constructor(parse: Parse, settings: MathSettings & Pick<Settings, 'origin'>, say: SayMarkdown) {
    this.#parse = parse;
    this.#settings = settings;
    this.#say = say;
  }

  body(markdown: string, era: Era, linkTitles: Document['linkTitles']): Root {
    const tree = this.#parseMasked(creditSchematics(markdown), (masked) =>
      era === 'commonmark'
        ? parseModern(masked, this.#parse)
        : parseClassic(masked, this.#parse, era),
    );
    if (markdown.includes('<')) {
      applyLanguageHints(tree);
      dropUnknownTags(tree);
    }
    if (/tag:/i.test(markdown)) expandMagicLinks(tree, tagLinks(this.#settings.origin));
    // Only an address that starts with its scheme became a link.
    if (/www\.|@/i.test(markdown)) unlink(tree, lacksScheme);
    applyLinkTitles(tree, linkTitles);
    return tree;
  }

  comment(markdown: string, postId: string): Root {
    // A comment had neither HTML nor entities: both showed as typed.
    const tree = this.#parseMasked(markdown, (masked) =>
      parseLine(maskProducts(mask(masked, /&|<(?!https?:\/\/\S+>)/g), false), this.#parse),
    );
    if (markdown.includes('[')) {
      expandMagicLinks(tree, commentLinks(this.#settings.origin, postId, this.#say));
    }
    return tree;
  }

  #parseMasked(markdown: string, parse: Parse): Root {
    const text = withoutMasks(markdown);
    const spans = texIn(text, this.#settings);
    const tree = parse(maskTildes(maskTex(text, spans)));
    if (this.#settings.math && spans.length > 0) findFormulas(tree);
    if (/[\\$~&<*]/.test(markdown)) unmaskTree(tree);
    return tree;
  }
}
