export interface Avatar {
  readonly initials: string;
  /** In degrees. */
  readonly hue: number;
}

/** Initials on a colour that follows from the name, so that no image has to be fetched. */
export function avatarOf(name: string): Avatar {
  let hue = 0;
  for (let index = 0; index < name.length; index++) hue = (hue * 37 + name.charCodeAt(index)) % 359;
  const letters = name.match(/(?<![\p{L}\p{M}\p{N}'’])[\p{L}\p{N}]/gu) ?? ['?'];
  return { initials: letters.slice(0, 2).join('').toUpperCase(), hue };
}
