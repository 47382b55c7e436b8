import { DateTimeException } from '../errors.ts';

export const ResolverStyle = { STRICT: 'strict', SMART: 'smart', LENIENT: 'lenient' } as const;
export type ResolverStyle = (typeof ResolverStyle)[keyof typeof ResolverStyle];

const styles = Object.values(ResolverStyle);

export function checkStyle(style: ResolverStyle): ResolverStyle {
  if (styles.includes(style)) return style;
  throw new DateTimeException(`Unknown resolver style: ${style}. Use one of ${styles.join(', ')}.`);
}
