import { posix } from 'node:path';
import type { Attachment, AttachmentSource } from '../../model/attachment.ts';
import { followReference } from '../discourse/links.ts';
import { asOnGitHub, toDiscussion } from '../github/links.ts';
import { NoteLinks } from '../notes/note-links.ts';
import { parseWebUrl } from '../stackexchange/addresses.ts';
import type { Directory } from './directory.ts';
import { currentAddress, requestedAddress } from './image-hosts.ts';
import { isAtOrigin, movedFromOrigin } from './origin-links.ts';
import { type FindAnchor, SiteLinks } from './site-links.ts';
import { type FileTarget, type Place, type Reference, splitUrl, type Target } from './target.ts';

const scheme = /^[a-z][a-z\d+.-]*:/i;
const harmlessScheme = /^(?:mailto|tel|ftps?|ircs?|xmpp):/i;
const markdownFile = /\.(?:md|markdown)$/i;
const nowhere: Target = { kind: 'nowhere' };

/** A URL as a browser reads it: without blank space around or line breaks within, and `\` as `/`. */
function asBrowsersRead(url: string): string {
  return url
    .replace(/[\t\n\r]|^[\p{Cc} ]+/gu, '')
    .trimEnd()
    .replace(/^[^?#]*/, (path) => path.replaceAll('\\', '/'));
}

/** Decides where each URL in a body leads. What it does not recognise leads nowhere. */
export class LinkResolver {
  readonly #directory: Directory;
  readonly #attachments: AttachmentSource;
  readonly #site: SiteLinks;
  readonly #notes: NoteLinks;
  readonly #origin: URL | null;

  constructor(directory: Directory, attachments: AttachmentSource, findAnchor: FindAnchor) {
    this.#directory = directory;
    this.#attachments = attachments;
    this.#site = new SiteLinks(directory, findAnchor);
    this.#notes = new NoteLinks(directory, this.#site, (path) => {
      const found = attachments.find(path);
      return 'name' in found ? this.#file(path, found) : found;
    });
    this.#origin = parseWebUrl(directory.community.settings.origin ?? '');
  }

  resolve({ url: typed, isImage }: Reference, place: Place): Target {
    const url = asOnGitHub(asBrowsersRead(typed), place, this.#directory);
    const fromNote = place.note && this.#notes.resolve({ url, isImage }, place.note);
    if (fromNote) return fromNote;
    const reference =
      place.dialect === 'discourse' && !isImage && followReference(url, this.#directory);
    if (reference) return reference;
    if (url.startsWith('//') || scheme.test(url)) return this.#absolute(url, isImage);
    if (url === '' || url.startsWith('?')) return nowhere;
    if (url.startsWith('#')) return isImage ? nowhere : this.#fragment(url, place);
    if (url.startsWith('/')) return this.#fromRoot(url, isImage, place);
    return this.#relative(url, isImage, place);
  }

  #absolute(url: string, isImage: boolean): Target {
    const web = parseWebUrl(url);
    if (isImage && /^data:/i.test(url)) {
      return {
        kind: 'nowhere',
        problem: 'An image cannot be a data: URL. Put its file beside the post.',
      };
    }
    if (!web) return !isImage && harmlessScheme.test(url) ? { kind: 'external', url } : nowhere;
    const discussion = !isImage && toDiscussion(web, this.#directory);
    if (discussion) return discussion;
    const moved =
      !isImage && isAtOrigin(web, this.#origin) && movedFromOrigin(web, this.#directory);
    return moved || this.#external(url.startsWith('//') ? `https:${url}` : url, isImage);
  }

  #external(typed: string, isImage: boolean): Target {
    const url = currentAddress(typed, isImage);
    // A link to an image, such as the one around it, leads to the copy too.
    const path = this.#attachments.copyOf?.(requestedAddress(url));
    const found = path === undefined ? undefined : this.#attachments.find(path);
    if (path === undefined || !found || 'refusal' in found) return { kind: 'external', url };
    return { kind: 'external', url, copy: this.#file(path, found) };
  }

  #file(path: string, attachment: Attachment): FileTarget {
    return {
      kind: 'file',
      url: this.#directory.routes.media(attachment.name),
      path,
      ...attachment,
    };
  }

  /** A fragment that names nothing in its own body. */
  #fragment(url: string, { thread, dialect }: Place): Target {
    const { fragment } = splitUrl(url);
    const target = this.#site.withinThread(thread, fragment);
    if (target || !fragment || dialect !== 'commonmark') return target ?? nowhere;
    const problem = `The link "#${fragment}" names no heading of this post. Correct the link, or remove it.`;
    return { kind: 'nowhere', problem };
  }

  #fromRoot(url: string, isImage: boolean, { dialect }: Place): Target {
    const route = isImage ? undefined : this.#site.toRoute(splitUrl(url));
    const atOrigin = new URL(url, this.#origin ?? 'https://host.invalid');
    const isImported = dialect !== 'commonmark';
    const moved = !isImage && (isImported || (this.#origin && !route));
    const target = moved ? movedFromOrigin(atOrigin, this.#directory) : undefined;
    if (target) return target;

    if (!isImported) return route ?? this.#publicFile(url, isImage);
    if (route?.kind === 'page') return { ...route, problem: undefined };
    return this.#origin ? this.#external(atOrigin.href, isImage) : nowhere;
  }

  /** A link may also mean a page of the project around the site, so only an image is checked. */
  #publicFile(url: string, isImage: boolean): Target {
    const { routes } = this.#directory;
    const below = url.slice(url.startsWith(routes.base) ? routes.base.length : 1);
    const page = { kind: 'page', url: routes.at(below) } as const;
    const path = `public/${splitUrl(below).path}`;
    const found = isImage ? this.#attachments.find(path) : undefined;
    return found && 'refusal' in found
      ? { ...page, problem: `The image "${path}" ${found.refusal}` }
      : page;
  }

  #relative(url: string, isImage: boolean, { file, dialect }: Place): Target {
    const { path: typed, fragment } = splitUrl(url);
    const path = posix.join(posix.dirname(file), typed.replaceAll('\\', '/'));
    const page = isImage ? undefined : this.#directory.pageOfFile(path);
    if (page) return this.#site.toPage(page, fragment);
    if (!isImage && markdownFile.test(path)) {
      const problem = `The link "${typed}" leads to no published post. Correct the path, or remove the link.`;
      return { kind: 'nowhere', problem };
    }

    const found = this.#attachments.find(path);
    if ('name' in found) return this.#file(path, found);
    // Such a link was dead on the origin too, and is not for the importing user to mend.
    if (dialect === 'discourse' || (dialect === 'stackexchange' && !isImage)) return nowhere;
    const noun = isImage ? 'image' : 'linked file';
    return { kind: 'nowhere', problem: `The ${noun} "${typed}" ${found.refusal}` };
  }
}
