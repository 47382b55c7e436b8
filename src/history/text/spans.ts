export type Side = 'old' | 'new';

export interface Span {
  readonly kind: 'same' | 'removed' | 'added';
  readonly text: string;
  /** Blank space and quote marks that differ only because a paragraph's lines end elsewhere. */
  readonly rewrap?: true;
}

export function isChange({ kind }: Span): boolean {
  return kind !== 'same';
}

/** The kind of span that only this side has. */
export const ownKind = { old: 'removed', new: 'added' } as const;

export function spansOn(side: Side, spans: readonly Span[]): Span[] {
  return spans.filter(({ kind }) => kind === 'same' || kind === ownKind[side]);
}

export function textOn(side: Side, spans: readonly Span[]): string {
  return spansOn(side, spans)
    .map(({ text }) => text)
    .join('');
}

/** Adds text to the end of `spans`, joining it to a last span of its kind. */
export function append(spans: Span[], kind: Span['kind'], text: string, rewrap?: true): void {
  if (text === '') return;
  const last = spans.at(-1);
  const joins = last?.kind === kind && last.rewrap === rewrap;
  const whole = joins ? last.text + text : text;
  spans[spans.length - (joins ? 1 : 0)] = rewrap
    ? { kind, text: whole, rewrap }
    : { kind, text: whole };
}
