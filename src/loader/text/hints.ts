/** What a site says that helps to read its files that are not Unicode. */
export interface TextHints {
  readonly encoding?: string | undefined;
  readonly language?: string | undefined;
}
