// Large inputs are parsed in parts on several threads, from guessed starts. None of that may show.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { transform } from 'honecss';
import { corpus } from '../benches/corpus.mjs';
import { createRandom } from './generators/random.mjs';

// Each has a `}` that ends no rule, or means something else at the top level.
const TRAPS = [
  'a{content:"} b{top:0} c{left:0}"}',
  '/* } d{top:1px} */',
  'e{--f:{} g{top:2px};h{top:3px} i{left:0} top:4px}',
  '@media print{j{top:0} k:foo{left:0} @import "l";}',
  '@keyframes m{from{top:0} to{top:1px}}',
  '@scope(n){o{top:0} >p{top:0}}',
  '@foo{q{} r{}} @bar }',
  's{*zoom:1};t{top:0}',
  '--> u{top:0} /*! v */',
  '@font-face{src:url(})}',
];

function digests() {
  const generated = Array.from({ length: 60 }, (_, seed) => {
    const { times, pick, between, chance } = createRandom(seed);
    const rule = () => (chance(0.6) ? pick(TRAPS) : `.a${between(0, 99)}{top:${between(0, 99)}px}`);
    return { code: times(5000, 9000, rule).join(pick(['', '\n'])) };
  });
  return [...corpus, ...generated].map(({ code, targets }) => {
    const result = transform({ code, targets, minify: true, errorRecovery: true, sourceMap: true });
    return createHash('sha1')
      .update(result.code)
      .update(result.map)
      .update(JSON.stringify(result.warnings))
      .digest('hex');
  });
}

if (process.argv[2] === 'digests') {
  console.log(JSON.stringify(digests()));
} else {
  test('code, source map and warnings are the same on one thread and on many', () => {
    const [one, two, many] = [1, 2, 7].map((threads) => {
      const env = { ...process.env, RAYON_NUM_THREADS: String(threads) };
      return JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), 'digests'], { env }));
    });
    assert.equal(one.length, 70);
    assert.deepEqual(two, one);
    assert.deepEqual(many, one);
  });
}
