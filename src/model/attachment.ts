/** A file beside a post, as it is published. */
export interface Attachment {
  /** `<content hash>.<extension>`; its URL is `routes.media(name)`. */
  readonly name: string;
  readonly width?: number;
  readonly height?: number;
}

export interface Refusal {
  /** The cause and the way out, worded to follow the file's name: "does not exist. …". */
  readonly refusal: string;
}

/** The files that bodies may show or link to. Paths are relative to the site. */
export interface AttachmentSource {
  find(path: string): Attachment | Refusal;
  /** The path of the site's copy of a remote image, if it has one. */
  readonly copyOf?: ((url: string) => string | undefined) | undefined;
}
