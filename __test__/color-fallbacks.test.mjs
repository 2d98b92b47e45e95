// Lowered colours in Chromium: as it is, and made to lack the functions that were lowered.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { browsers, compile } from './support/table.mjs';
import { newPage } from './support/values.mjs';

const HTML = '<p class="a"><i class="b"><b class="c">x</b></i></p>';

const lower = (css) => compile(css, { targets: browsers({ chrome: 90 }) });
const forOldBrowser = (css) => css.replace(/(light-dark|oklch|oklab)\(/g, 'unknown-$1(');

/** The colours of each element, for a user who prefers light and for one who prefers dark. */
async function colors(css) {
  const page = await newPage();
  await page.setContent(`<!doctype html><style>:root{color:gray}${css}</style>${HTML}`);
  const found = [];
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const read = (elements) => elements.map((element) => getComputedStyle(element)).map((style) => [style.color, style.borderTopColor]);
    found.push(await page.locator('[class]').evaluateAll(read));
  }
  await page.close();
  return found;
}

test('light-dark() follows color-scheme in a browser that lacks it', async () => {
  for (const css of [
    '.a{border:2px solid;border-color:light-dark(navy,gold)}',
    ':root{color-scheme:light dark}.b{color-scheme:light}.a,.b,.c{color:light-dark(navy,gold)}',
    '.a{color-scheme:dark}.b{color-scheme:normal}.c{color-scheme:inherit}*{color:light-dark(navy,gold)}',
    '.a{color-scheme:dark!important}.a{color-scheme:light dark;color:light-dark(navy,light-dark(red,gold))}',
    '.a{--x:red;--y:tan;color-scheme:light dark;border:solid light-dark(var(--x),var(--y))}.b{border:inherit}',
    '.a{color-scheme:dark;--x:solid;border:var(--x) light-dark(red,tan);border-top-color:navy}',
    ':root{color-scheme:light dark;--ink:light-dark(navy,gold)}.c{color:var(--ink)}',
  ]) {
    const expected = await colors(css);
    assert.deepEqual(await colors(lower(css)), expected, css);
    assert.deepEqual(await colors(forOldBrowser(lower(css))), expected, `${css} in an old browser`);
  }
});

test('a browser that has the syntax sees no difference', async () => {
  for (const css of [
    ':root{color-scheme:light;--ink:light-dark(navy,gold)}.b{color-scheme:dark;color:var(--ink)}',
    '.a{--s:dark;color-scheme:var(--s);color:light-dark(oklch(.3 .1 20),oklch(.9 .1 20))}',
    '.a{--x:oklch(.5 .1 20);color:var(--x)}.a{--x:red}.b{--x:oklch(.5 .1 20)!important;--x:red;color:var(--x)}',
    '.a{--x:oklch(.5 .1 20);&{--x:oklch(.7 .1 90)}color:var(--x)}',
    '.a{--x:solid;border:var(--x) oklch(.5 .1 20);border-block-start-color:red}',
  ]) {
    assert.deepEqual(await colors(lower(css)), await colors(css), css);
  }
});

test('a browser that lacks wide colours gets the fallback', async () => {
  const sheet = (color) => `.a{color:${color}}.b{--x:${color};--y:solid;border:var(--y) ${color}}.c{color:var(--x)}`;
  assert.deepEqual(await colors(forOldBrowser(lower(sheet('oklch(.628 .2577 29.23)')))), await colors(sheet('red')));
});
