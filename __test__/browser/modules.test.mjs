// Which word of `animation` is the name depends on the words before it, so Chromium says whether the right one is scoped.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createRandom } from '../generators/random.mjs';
import { launchChromium } from '../judge/browsers.mjs';
import { compileModule } from '../support/modules.mjs';

const WORDS = 'a b --c none auto 1s 2s 3 infinite ease linear steps(2) normal reverse both forwards paused'.split(' ');

test('scoping an animation changes its name and nothing else', async (context) => {
  const { pick, times } = createRandom(5);
  const layer = () => times(1, 4, () => pick(WORDS)).join(' ');
  const pairs = Array.from({ length: 2000 }, () => `animation:${times(1, 2, layer)}`).map((input) => [
    input,
    compileModule(`p{${input}}`).code.slice('p{'.length, -1),
  ]);

  const browser = await launchChromium();
  context.after(() => browser.close());
  const page = await browser.newPage();
  const parsed = await page.evaluate((pairs) => {
    const { style } = document.body;
    const longhands = (css) => {
      style.cssText = css;
      return Object.fromEntries(Array.from(style, (name) => [name, style.getPropertyValue(name)]));
    };
    return pairs.map((pair) => pair.map(longhands));
  }, pairs);

  const scoped = (name) => (name === 'none' ? name : `m_${name}`);
  for (const [index, [before, after]] of parsed.entries()) {
    const names = before['animation-name']?.split(', ').map(scoped).join(', ');
    assert.deepEqual(after, names ? { ...before, 'animation-name': names } : {}, pairs[index].join(' to '));
  }
});
