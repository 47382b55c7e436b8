import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * The path of the first of these programs that is installed.
 * @param {...string} names
 * @returns {string | undefined}
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/**
 * The Chromium that the user named or installed. Without one, Playwright uses its own.
 * @returns {string | undefined}
 */
export function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
  // The shell has no window to set up, so a test takes a third less time.
  return (
    process.env.CHROMIUM_PATH || findProgram('chromium-headless-shell', ...names, 'chrome.exe')
  );
}
