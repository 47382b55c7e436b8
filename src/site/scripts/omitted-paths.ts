import { type AnswerPlace, omittedUrlNow } from '../../model/omitted-paths.ts';
import { Routes } from '../../model/routes.ts';
import { base } from './storage.ts';

async function placesIn(url: string): Promise<AnswerPlace[]> {
  const response = await fetch(url);
  return response.ok ? ((await response.json()) as AnswerPlace[]) : [];
}

async function idsIn(url: string): Promise<string[]> {
  const page = new DOMParser().parseFromString(await (await fetch(url)).text(), 'text/html');
  return Array.from(page.querySelectorAll('[id]'), ({ id }) => id);
}

/** On the 404 page of a compact site: where the address leads, if its page is one that was left out. */
export async function omittedAddressNow(): Promise<string | null> {
  const files = document.querySelector<HTMLElement>('[data-answer-files]')?.dataset.answerFiles;
  if (!files) return null;
  const routes = new Routes(base, { compact: true });
  const site = { routes, answerFiles: Number(files), placesIn, idsIn };
  return omittedUrlNow(location, site).catch(() => null);
}
