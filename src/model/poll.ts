/** The result of a vote among readers. */
export interface Poll {
  readonly question: string | null;
  readonly options: readonly { readonly text: string; readonly votes: number }[];
}
