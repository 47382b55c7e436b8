import type { Routes } from '../../model/routes.ts';

export const mathFolder = '_math/';

export function mathStylesUrl({ base }: Pick<Routes, 'base'>): string {
  return `${base}${mathFolder}formulas.css`;
}
