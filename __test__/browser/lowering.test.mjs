import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generateMedia } from '../generators/media.mjs';
import { generateMarkup, generateNested, generateSelector } from '../generators/nested.mjs';
import { createRandom } from '../generators/random.mjs';
import { findFaults } from '../generators/search.mjs';
import { judgeForTests } from '../judge/index.mjs';
import { browsers, compile } from '../support/table.mjs';

const judge = await judgeForTests();

test('nested stylesheets mean the same once flattened', async () => {
  const faults = await findFaults(judge, generateNested, 300);
  assert.ok(faults.length === 0, faults.join('\n\n'));
});

test('lowered media queries match at the same widths', async () => {
  const faults = await findFaults(judge, generateMedia, 200);
  assert.ok(faults.length === 0, faults.join('\n\n'));
});

test('the fallback for :is() and :not() matches the same elements', async () => {
  const cases = [];
  for (let seed = 0; cases.length < 100; seed++) {
    const random = createRandom(seed);
    const input = `${generateSelector(random, { ampersands: 0, depth: 2, wrappers: ['is', 'is', 'not'] })}{order:1}`;
    const [, output] = /@supports[^{]*\{(.*)\}$/.exec(compile(input, { targets: browsers({ chrome: 80 }) })) ?? [];
    if (output) cases.push({ input, output, html: generateMarkup(random) });
  }
  assert.deepEqual((await judge.compareAll(cases)).flat(), []);
});

test('a browser that lacks :dir() and logical insets gets the same styles from the fallbacks', async () => {
  const input = `
    .a{inset-inline-start:1px;top:2px} .b{left:3px} .c{inset-inline:4px 5px;right:6px;inset-block-end:7px}
    .a::before{inset-inline-end:8px!important} .b:dir(rtl){order:1} .c:dir(ltr){order:2} .c.a{order:3}`;
  const items = '<p class="a"></p><p class="a b"></p><p class="c"></p><p class="a c"></p>';
  const html = `${items}<div dir="rtl">${items}</div><div dir="ltr">${items}</div>`;
  // Under other names, Chromium rejects them as an old browser would.
  const output = compile(input, { targets: browsers({ safari: 14 }) }).replace(/inset-|(?<=:)dir\(/g, 'x-$&');
  // The limit that docs/lowering.md lists.
  const except = 'dir="ltr".*dir="rtl"';
  assert.deepEqual(await judge.compare(input, output, { html, except, directions: ['ltr', 'rtl'] }), []);
});
