// Conversions, gamut mapping and mixing, against colorjs.io.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import Color from 'colorjs.io';
import { createRandom } from './generators/random.mjs';
import { browsers, compile } from './support/table.mjs';

const SAMPLES = 300;
const random = createRandom(4);
const between = (low, high) => random.between(low * 1e4, high * 1e4) / 1e4;
const rgb = () => [0, 0, 0].map(() => between(-0.1, 1.1)).join(' ');

const SPACES = {
  hwb: () => `hwb(${between(0, 360)} ${between(0, 70)}% ${between(0, 70)}%)`,
  hsl: () => `hsl(${between(-360, 720)} ${between(0, 100)}% ${between(0, 100)}%)`,
  lab: () => `lab(${between(0, 100)} ${between(-125, 125)} ${between(-125, 125)})`,
  lch: () => `lch(${between(0, 100)} ${between(0, 150)} ${between(0, 360)})`,
  oklab: () => `oklab(${between(0, 1)} ${between(-0.4, 0.4)} ${between(-0.4, 0.4)})`,
  oklch: () => `oklch(${between(0, 1)} ${between(0, 0.4)} ${between(0, 360)})`,
};
for (const space of ['srgb', 'srgb-linear', 'display-p3', 'a98-rgb', 'prophoto-rgb', 'rec2020', 'xyz-d50', 'xyz-d65']) {
  SPACES[space] = () => `color(${space} ${rgb()})`;
}

/** Browsers read `rec2020` with the curve of BT.2020, for which colorjs.io has another name. */
const reference = (css) => new Color(css.replace('rec2020', '--rec2020-oetf'));

function assertFallbackIs(css, expected) {
  const output = compile(`a{color:${css}}`, { targets: browsers({ chrome: 50 }), optimize: false });
  const actual = new Color(/#\w+/.exec(output)[0]).coords;
  const mapped = expected.toGamut({ space: 'srgb', method: 'css' }).to('srgb').coords;
  const steps = Math.max(...actual.map((channel, index) => Math.abs(channel - mapped[index]) * 255));
  assert.ok(steps <= 1, `${output} is ${steps.toFixed(2)} steps from ${mapped.map((channel) => channel * 255)}`);
}

for (const [space, sample] of Object.entries(SPACES)) {
  test(`the fallback of ${space} is within one step`, () => {
    for (let count = 0; count < SAMPLES; count++) {
      const css = sample();
      assertFallbackIs(css, reference(css));
    }
  });
}

test('a mix is within one step', () => {
  for (const space of ['srgb', 'srgb-linear', 'xyz', 'hsl', 'hwb', 'lab', 'lch', 'oklab', 'oklch']) {
    for (let count = 0; count < SAMPLES / 10; count++) {
      const [from, to, share] = [SPACES.hsl(), SPACES.hsl(), between(0, 100)];
      const expected = reference(from).mix(reference(to), share / 100, { space, outputSpace: space });
      assertFallbackIs(`color-mix(in ${space},${from},${to} ${share}%)`, expected);
    }
  }
});
