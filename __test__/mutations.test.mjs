// Seeded damage to real CSS. `SHEETS` sets how many pieces are tried.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transform } from 'honecss';
import { corpus, OLD_TARGETS } from '../benches/corpus.mjs';
import { createRandom } from './generators/random.mjs';
import { browsers, CURRENT } from './support/table.mjs';

const texts = corpus.map(({ code }) => code.toString());
const PIECES = [
  ...'{}()[];:,"\'\\/*!@#.&>+~|%-0 \né',
  ...['/*', '*/', 'url(', 'var(--a)', 'calc(', ':is(', ':not(', '!important', '\\0', '\\31 ', '1e3', '--', '-0', '.0'],
  ...[
    '@media ',
    '@layer ',
    '@supports ',
    '@scope ',
    'inherit',
    ' and ',
    '::before',
    '&{',
    'oklch(.5 .1 20)',
    '99999999999',
  ],
];
const OPTIONS = [
  {},
  { minify: false },
  { optimize: false, asciiOnly: true },
  { targets: CURRENT },
  { targets: OLD_TARGETS, sourceMap: true },
  { targets: browsers({ ie: 11, safari: 9 }) },
];

function damagedPiece({ between, pick, times }) {
  const text = pick(texts);
  const start = text.indexOf('}', between(0, text.length - 2000)) + 1;
  let css = text.slice(start, start + between(40, 400));
  times(0, 4, () => {
    const at = between(0, css.length);
    css = css.slice(0, at) + pick(PIECES) + css.slice(at + pick([0, 0, 1, 5]));
  });
  return css;
}

test('damaged CSS compiles under errorRecovery, and a second compile changes nothing', () => {
  const faults = [];
  for (let seed = 0; seed < Number(process.env.SHEETS ?? 20_000) && faults.length < 8; seed++) {
    const random = createRandom(seed);
    const options = { minify: true, errorRecovery: true, ...random.pick(OPTIONS) };
    const once = transform({ ...options, code: damagedPiece(random) }).code.toString();
    const twice = transform({ ...options, code: once }).code.toString();
    const at = [...once].findIndex((char, index) => char !== twice[index]);
    const near = (css) => JSON.stringify(css.slice(Math.max(0, at - 50), at < 0 ? undefined : at + 50));
    if (twice !== once) faults.push(`seed ${seed}, ${JSON.stringify(options)}\n${near(once)}\n${near(twice)}`);
  }
  assert.ok(faults.length === 0, faults.join('\n'));
});
