// Lowered colours in Chromium: as it is, and made to lack the functions that were lowered.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { judgeForTests } from '../judge/index.mjs';
import { browsers, compile } from '../support/table.mjs';

const judge = await judgeForTests();

const HTML = '<p class="a"><i class="b"><b class="c">x</b></i></p>';

const lower = (css) => compile(css, { targets: browsers({ chrome: 90 }) });
const forOldBrowser = (css) => css.replace(/(light-dark|oklch|oklab)\(/g, 'unknown-$1(');

async function assertAlike(input, output) {
  const options = { html: HTML, schemes: ['light', 'dark'], widths: [800], ignore: '^--' };
  assert.deepEqual(await judge.compare(input, output, options), [], `${input}\n${output}`);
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
    await assertAlike(css, lower(css));
    await assertAlike(css, forOldBrowser(lower(css)));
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
    await assertAlike(css, lower(css));
  }
});

test('a browser that lacks wide colours gets the fallback', async () => {
  const sheet = (color) => `.a{color:${color}}.b{--x:${color};--y:solid;border:var(--y) ${color}}.c{color:var(--x)}`;
  await assertAlike(sheet('red'), forOldBrowser(lower(sheet('oklch(.628 .2577 29.23)'))));
});
