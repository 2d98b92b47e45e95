// Reads the computed styles of a built page. Every request is answered from disk.

import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

const ORIGIN = 'https://site.example';
const EXTERNAL_SHEET = 'https://cdn.example/fonts.css';

/** Runs in the page. Tools name files as they like, so each URL stands for what it loads. */
async function readStyles() {
  const styles = {};
  for (const element of document.querySelectorAll('html, body, body *')) {
    for (const pseudo of ['', '::before', '::after']) {
      const computed = getComputedStyle(element, pseudo);
      // Custom properties keep their spelling, and show in the properties that use them.
      for (const property of [...computed].filter((name) => !name.startsWith('--'))) {
        const value = computed.getPropertyValue(property);
        const url = /^url\("(.*)"\)$/.exec(value)?.[1];
        const key = `${element.id || element.localName}${pseudo} ${property}`;
        styles[key] = url ? await (await fetch(url)).text() : value;
      }
    }
  }
  return styles;
}

/** `{ 'element property': value }` in a narrow window and in a wide one. */
export async function computedStyles(browser, folder, path) {
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  await page.route('**', (route) => {
    const url = new URL(route.request().url());
    if (url.href === EXTERNAL_SHEET) return route.fulfill({ contentType: 'text/css', body: 'body{word-spacing:3px}' });
    const file = join(folder, url.pathname);
    if (url.origin === ORIGIN && existsSync(file)) return route.fulfill({ path: file });
    faults.push(`${url} is missing`);
    return route.fulfill({ status: 404 });
  });
  await page.goto(`${ORIGIN}/${path}`);
  const at = (width) => page.setViewportSize({ width, height: 600 }).then(() => page.evaluate(readStyles));
  const styles = { narrow: await at(400), wide: await at(1000) };
  await page.close();
  assert.deepEqual(faults, []);
  return styles;
}
