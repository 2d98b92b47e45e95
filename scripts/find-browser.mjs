// Finds the browsers that tests run in.

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** @param {string[]} names Commands, or whole paths. */
function find(names) {
  const folders = ['', ...(process.env.PATH ?? '').split(delimiter)];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

export function systemChromium() {
  return (
    process.env.CHROMIUM ??
    find([
      'chromium',
      'chromium-browser',
      'google-chrome',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:/Program Files/Google/Chrome/Application/chrome.exe',
    ])
  );
}

/** The system's, or else the one that `npm run verify` installs where there is none. */
export async function findChromium() {
  const system = systemChromium();
  if (system) return system;
  const packaged = await import(String('@sparticuz/chromium')).catch(() => null);
  if (packaged) return /** @type {string} */ (await packaged.default.executablePath());
  throw new Error('No Chromium was found. Install one, or set CHROMIUM to its path.');
}

export function findFirefox() {
  const path =
    process.env.FIREFOX ?? find(['firefox-esr', 'firefox', '/Applications/Firefox.app/Contents/MacOS/firefox']);
  if (!path) throw new Error('No Firefox was found. Install one, or set FIREFOX to its path.');
  return path;
}
